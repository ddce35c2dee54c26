package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Person;
import org.pbls.model.Use;

/** An instance's things in a few words. */
public final class Wording {
    private static final int MOST_NAMED = 8;

    private Wording() {}

    public static String events(Instance instance, IntStream events) {
        return some(events.mapToObj(instance.labels()::event).toList());
    }

    static String names(Instance instance, Labels.Kind kind, IntStream numbers) {
        return some(
                numbers.mapToObj(number -> instance.labels().name(kind, number)).toList());
    }

    /** Names the first few, and counts the rest. */
    public static String some(List<String> names) {
        return names.size() <= MOST_NAMED + 1
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    /** Counts events, and their periods if any is long. */
    static String load(int events, int periods) {
        return Text.plural(events, "event") + (periods == events ? "" : " of " + periods + " periods in all");
    }

    /** As in {@code the required rule max-days 2 (rules.csv, row 3)}. */
    static String required(List<Use> uses) {
        return "the required " + (uses.size() == 1 ? "rule " : "rules ")
                + some(uses.stream()
                        .map(use -> (use.rule() + " " + use.text()).strip()
                                + (use.source().isEmpty() ? "" : " (" + use.source() + ")"))
                        .toList());
    }

    static String person(Person person) {
        return Text.lowerCase(person.kind()) + " " + person.name();
    }

    /** Returns when a placed event is, and where if it has a room. */
    public static String place(Instance instance, int slot, int room) {
        return instance.labels().slot(slot) + (room == NONE ? "" : " in " + room(instance, room));
    }

    static String room(Instance instance, int room) {
        return instance.labels().name(Labels.Kind.ROOM, room);
    }

    static IntStream slots(Instance instance) {
        return IntStream.range(0, instance.slots()).filter(instance::hasSlot);
    }

    /** Says why two events cannot overlap. */
    static String link(Instance instance, int event, int other) {
        String groups = sharedGroups(instance, event, other);
        if (!groups.isEmpty()) {
            return "group " + groups;
        }
        long students =
                common(instance.studentsOf(event), instance.studentsOf(other)).count();
        if (students > 0) {
            return Text.plural(students, "student") + " in common";
        }
        String teachers = names(
                instance,
                Labels.Kind.TEACHER,
                common(instance.teachers().of(event), instance.teachers().of(other)));
        if (!teachers.isEmpty()) {
            return "teacher " + teachers;
        }
        if (Arrays.binarySearch(instance.labels().meetingsOf(event), other) >= 0) {
            return "another of its meetings";
        }
        boolean ordered = Arrays.binarySearch(instance.successorsOf(event), other) >= 0
                || Arrays.binarySearch(instance.predecessorsOf(event), other) >= 0;
        return ordered
                ? "one must follow the other"
                : "both can only use " + room(instance, instance.roomsFor(event)[0]);
    }

    private static String sharedGroups(Instance instance, int event, int other) {
        Groups groups = instance.groups();
        int[] stated = common(groups.of(event), groups.of(other)).toArray();
        return names(
                instance,
                Labels.Kind.GROUP,
                stated.length > 0 ? Arrays.stream(stated) : common(partsAt(groups, event), partsAt(groups, other)));
    }

    private static int[] partsAt(Groups groups, int event) {
        return Arrays.stream(groups.of(event))
                .flatMap(group -> Arrays.stream(groups.smallestPartsOf(group)))
                .distinct()
                .sorted()
                .toArray();
    }

    private static IntStream common(int[] some, int[] sorted) {
        return Arrays.stream(some).filter(item -> Arrays.binarySearch(sorted, item) >= 0);
    }
}
