package org.pbls.rules.events;

import static org.pbls.model.Assignment.UNPLACED;

import org.pbls.model.Instance;
import org.pbls.model.Times;

/** Finds which events follow each other at once, or with only the week's breaks between them. */
final class Runs {
    private final Instance instance;
    private final int periods;

    /** By slot: the period in which a class would follow one that has its last period there. */
    private final int[] next;

    Runs(Instance instance, boolean overBreaks) {
        this.instance = instance;
        periods = instance.week().periods();
        next = new int[instance.slots()];
        for (int slot = next.length - 1; slot >= 0; slot--) {
            int period = slot % periods + 1;
            next[slot] = overBreaks && period < periods && !instance.hasSlot(slot + 1) ? next[slot + 1] : period;
        }
    }

    /** Counts the unbroken runs that some events form, in any order. */
    int count(int[] events, Times times) {
        int runs = 0;
        int days = 0;
        for (int event : events) {
            if (times.slotOf(event) != UNPLACED) {
                runs++;
                days |= 1 << times.dayOf(event);
            }
        }
        for (; days != 0; days &= days - 1) {
            runs -= joins(events, times, Integer.numberOfTrailingZeros(days));
        }
        return runs;
    }

    /** Counts the events that do not follow the one before them in the list. */
    int outOfTurn(int[] events, Times times) {
        int count = 0;
        for (int i = 1; i < events.length; i++) {
            int one = events[i - 1];
            int other = events[i];
            if (times.slotOf(one) != UNPLACED && times.slotOf(other) != UNPLACED) {
                count += times.dayOf(one) == times.dayOf(other) && after(one, times) == times.slotOf(other) % periods
                        ? 0
                        : 1;
            }
        }
        return count;
    }

    /** Counts the moments of a day at which one event ends and another starts. */
    private int joins(int[] events, Times times, int day) {
        long starts = 0;
        long ends = 0;
        for (int event : events) {
            if (times.dayOf(event) == day) {
                starts |= 1L << (times.slotOf(event) - day * periods);
                ends |= 1L << after(event, times);
            }
        }
        return Long.bitCount(starts & ends);
    }

    /** A timetable that is being checked may have an event that runs past its day's end. */
    private int after(int event, Times times) {
        return next[Math.min(times.slotOf(event) + instance.length(event), (times.dayOf(event) + 1) * periods) - 1];
    }
}
