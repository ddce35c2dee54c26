package org.pbls.explain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Week;

/** Counts the periods that events take. */
final class Periods {
    private Periods() {}

    static int total(Instance instance, IntStream events) {
        return events.map(instance::length).sum();
    }

    /** Returns the slots that an event takes from a start. What runs past the day's end is cut off. */
    static IntStream held(Instance instance, int event, int start) {
        return IntStream.range(start, end(instance, event, start));
    }

    static boolean overlap(Instance instance, int event, int start, int other, int otherStart) {
        return start < end(instance, other, otherStart) && otherStart < end(instance, event, start);
    }

    /** Returns the fewest of some events that take so many periods together. */
    static int fewestTaking(Instance instance, IntStream events, int periods) {
        int[] lengths = events.map(instance::length).sorted().toArray();
        int count = 0;
        int taken = 0;
        while (taken < periods) {
            count++;
            taken += lengths[lengths.length - count];
        }
        return count;
    }

    /** Returns the most periods that follow each other within a day, with no break. */
    static int longestStretch(Instance instance) {
        int longest = 0;
        int stretch = 0;
        for (int slot = 0; slot < instance.slots(); slot++) {
            int before = instance.week().periodOf(slot) == 0 ? 0 : stretch;
            stretch = instance.hasSlot(slot) ? before + 1 : 0;
            longest = Math.max(longest, stretch);
        }
        return longest;
    }

    static int longestDay(Instance instance) {
        int[] periods = new int[instance.week().days()];
        Wording.slots(instance).forEach(slot -> periods[instance.week().dayOf(slot)]++);
        return Arrays.stream(periods).max().orElse(0);
    }

    private static int end(Instance instance, int event, int start) {
        Week week = instance.week();
        return start + Math.min(instance.length(event), week.periods() - week.periodOf(start));
    }
}
