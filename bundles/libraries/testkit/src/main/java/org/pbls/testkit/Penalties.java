package org.pbls.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Timetable;

/** Complete timetables whose penalty a test chooses. */
public final class Penalties {
    private Penalties() {}

    /** Returns an empty timetable for an instance whose timetables can have any penalty up to the given one. */
    public static Timetable adjustable(int highest) {
        // Each student has two events and a room of their own. The second event costs 1 in the last slot of the day.
        InstanceBuilder builder = Instance.builder(2 * highest, highest, 0, highest);
        for (int student = 0; student < highest; student++) {
            builder.capacity(student, 1).enrol(student, 2 * student).enrol(student, 2 * student + 1);
        }
        return new Timetable(builder.build());
    }

    /** Returns the places that give a penalty, for the instance of {@link #adjustable}. */
    public static Assignment of(Instance instance, int penalty) {
        int[] slots = new int[instance.events()];
        Arrays.setAll(slots, event -> event % 2 == 0 ? 0 : event / 2 < penalty ? 8 : 1);
        return Assignment.of(
                slots, IntStream.range(0, slots.length).map(event -> event / 2).toArray());
    }

    /** Gives a timetable from {@link #adjustable} a penalty. */
    public static void set(Timetable timetable, int penalty) {
        timetable.load(of(timetable.instance(), penalty));
    }
}
