package org.pbls.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of events that together have fewer places than they need: a violation of Hall's condition.
 *
 * @param events the events
 * @param holders the rooms or slots that are all that they can use
 * @param needed how many places the events take
 * @param places how many those hold
 */
record Shortage(List<Integer> events, BitSet holders, int needed, int places) {
    /**
     * Matches events to holders, and returns the unmatched ones with all that compete with them, if there are any. An
     * event's places are matched one by one, which can miss a shortage but never makes one up.
     *
     * @param demand how many places an event takes
     * @param choices for each event of the instance, the holders that it can use
     * @param capacity for each holder, how many places it has
     */
    static Optional<Shortage> find(int[] events, IntUnaryOperator demand, int[][] choices, int[] capacity) {
        Matching matching = new Matching(choices, capacity);
        // A holder from which no free place can be reached stays so, and need not be searched again.
        BitSet full = new BitSet();
        Set<Integer> involved = new TreeSet<>();
        for (int event : events) {
            for (int place = 0; place < demand.applyAsInt(event) && !involved.contains(event); place++) {
                BitSet seen = (BitSet) full.clone();
                if (!matching.add(event, seen)) {
                    full.or(seen);
                    involved.add(event);
                }
            }
        }
        if (involved.isEmpty()) {
            return Optional.empty();
        }
        full.stream().forEach(holder -> involved.addAll(matching.held.get(holder)));
        return Optional.of(new Shortage(
                List.copyOf(involved),
                full,
                involved.stream().mapToInt(demand::applyAsInt).sum(),
                full.stream().map(holder -> capacity[holder]).sum()));
    }

    int excess() {
        return needed - places;
    }

    IntStream members() {
        return events.stream().mapToInt(Integer::intValue);
    }

    private static final class Matching {
        private final int[][] choices;
        private final int[] capacity;
        private final List<List<Integer>> held;

        Matching(int[][] choices, int[] capacity) {
            this.choices = choices;
            this.capacity = capacity;
            held = Stream.<List<Integer>>generate(ArrayList::new)
                    .limit(capacity.length)
                    .toList();
        }

        boolean add(int event, BitSet seen) {
            List<Integer> fresh = new ArrayList<>();
            for (int holder : choices[event]) {
                if (held.get(holder).size() < capacity[holder]) {
                    return held.get(holder).add(event);
                }
                if (!seen.get(holder)) {
                    fresh.add(holder);
                }
            }
            fresh.forEach(seen::set);
            for (int holder : fresh) {
                List<Integer> others = held.get(holder);
                for (int i = 0; i < others.size(); i++) {
                    if (add(others.get(i), seen)) {
                        others.set(i, event);
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
