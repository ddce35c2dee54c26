package org.pbls.ical;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * The UIDs of a calendar's classes. None depends on a time, a room or a teacher, so importing a later calendar moves a class
 * and does not add another. Whatever in the data could tell two departments apart may also be edited, so the user names theirs.
 *
 * @param labels the instance's
 * @param owner whose calendar it is
 * @param department its name, or empty
 * @param replacing whether the calendar also cancels each class under the UID that it has without a department
 */
record Identities(Labels labels, Owner owner, String department, boolean replacing) {
    static Identities of(Instance instance, Owner owner, Map<String, String> options) {
        String department = options.getOrDefault("department", "").strip();
        boolean replacing = options.containsKey("replace");
        if (department.isEmpty() && (replacing || options.containsKey("department"))) {
            throw new InputException(
                    (replacing ? "--replace needs --department with a name" : "--department needs a name")
                            + ", such as physics.example.edu");
        }
        return new Identities(instance.labels(), owner, department, replacing);
    }

    String of(int event, LocalDate date, Cycle cycle) {
        if (department.isEmpty()) {
            return withoutDepartment(event, date, cycle);
        }
        return uid(
                department,
                owner.kind().name(),
                owner.name(),
                labels.name(Labels.Kind.EVENT, event),
                Integer.toString(Arrays.binarySearch(labels.meetingsOf(event), event)),
                cycle.roundOf(date).toString());
    }

    /** These are release 1's, which counts weeks from Monday whatever the timetable's first day is. */
    String withoutDepartment(int event, LocalDate date, Cycle cycle) {
        LocalDate round =
                cycle.weekly() ? date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)) : cycle.roundOf(date);
        return uid(owner.name(), labels.event(event), round.toString());
    }

    private static String uid(String... parts) {
        return UUID.nameUUIDFromBytes(String.join("\n", parts).getBytes(UTF_8)).toString();
    }
}
