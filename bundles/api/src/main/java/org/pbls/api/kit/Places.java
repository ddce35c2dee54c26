package org.pbls.api.kit;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Use;

/** Where an event could go in an empty timetable. */
public final class Places {
    private Places() {}

    /** Counts the slots that an event may use: none, if no room suits it. */
    public static int slotsOpenTo(Instance instance, int event) {
        return (int) usableSlots(instance, event).count();
    }

    /** Lists the slots that each event may use. */
    public static int[][] slotsByEvent(Instance instance) {
        return byEvent(instance, event -> usableSlots(instance, event).toArray());
    }

    /** Tells whether any event lasts more than one period. */
    public static boolean anyLong(Instance instance) {
        return IntStream.range(0, instance.events()).anyMatch(event -> instance.length(event) > 1);
    }

    /** Returns a list for each event, such as {@code instance::roomsFor}, read once for a loop that must not allocate. */
    public static int[][] byEvent(Instance instance, IntFunction<int[]> list) {
        return IntStream.range(0, instance.events()).mapToObj(list).toArray(int[][]::new);
    }

    /** Tells whether an instance has a required rule. */
    public static boolean anyRequired(Instance instance) {
        return instance.rules().stream().anyMatch(Use::required);
    }

    private static IntStream usableSlots(Instance instance, int event) {
        return IntStream.range(0, instance.slots()).filter(slot -> instance.usable(event, slot));
    }
}
