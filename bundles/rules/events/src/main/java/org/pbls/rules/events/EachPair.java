package org.pbls.rules.events;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Collection;
import java.util.List;
import org.pbls.model.Terms;
import org.pbls.model.Times;

/** A cost of two events that are both placed. */
@FunctionalInterface
interface EachPair {
    int cost(Times times, int one, int other);

    /** Charges for each pair within each set. */
    static void charge(Terms terms, Collection<int[]> sets, EachPair pair) {
        for (int[] events : sets) {
            if (events.length > 1) {
                terms.lasting().timeScope(events, times -> sum(times, events, pair));
            }
        }
    }

    /** Charges for the first of each set with each of the others. */
    static void chargeFromFirst(Terms terms, Collection<int[]> sets, EachPair pair) {
        for (int[] events : sets) {
            for (int i = 1; i < events.length; i++) {
                charge(terms, List.of(new int[] {events[0], events[i]}), pair);
            }
        }
    }

    private static int sum(Times times, int[] events, EachPair pair) {
        int sum = 0;
        for (int i = 1; i < events.length; i++) {
            int earlier = times.slotOf(events[i]) == UNPLACED ? 0 : i;
            for (int j = 0; j < earlier; j++) {
                sum += times.slotOf(events[j]) == UNPLACED ? 0 : pair.cost(times, events[j], events[i]);
            }
        }
        return sum;
    }
}
