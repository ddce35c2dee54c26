package org.pbls.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Tries every set of busy periods on the costs of a day, to learn what a day that costs nothing can hold. */
final class DayShapes {
    /** With more periods to choose from, any day is taken to be possible. */
    private static final int MOST_PERIODS = 20;

    /**
     * What the days that cost nothing have between them.
     *
     * @param loads bit {@code n} is set if one has {@code n} busy periods
     * @param starts by length: the periods at which one has so many busy periods in a row
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Shapes(long loads, int[] starts) {}

    private record Key(List<IntUnaryOperator> functions, int open, int forced) {}

    private final Map<Key, Shapes> known = new HashMap<>();
    private final Effort effort;

    DayShapes(Effort effort) {
        this.effort = effort;
    }

    /** Takes the periods that may be busy, and those among them that must be. */
    Shapes of(List<Term.OfDays> terms, int open, int forced) {
        return known.computeIfAbsent(
                new Key(terms.stream().map(term -> term.function).toList(), open, forced),
                key -> find(terms.toArray(Term.OfDays[]::new), open, forced));
    }

    private Shapes find(Term.OfDays[] terms, int open, int forced) {
        int[] starts = new int[Week.MAX_PERIODS + 1];
        int free = open & ~forced;
        int choices = Integer.bitCount(free);
        if (terms.length == 0 || choices > MOST_PERIODS || !effort.spend((long) terms.length << choices)) {
            addRuns(open, starts);
            return new Shapes(((2L << choices) - 1) << Integer.bitCount(forced), starts);
        }
        long loads = 0;
        int chosen = 0;
        do {
            if (costNothing(terms, forced | chosen)) {
                loads |= 1L << Integer.bitCount(forced | chosen);
                addRuns(forced | chosen, starts);
            }
            chosen = (chosen - free) & free;
        } while (chosen != 0);
        return new Shapes(loads, starts);
    }

    private static boolean costNothing(Term.OfDays[] terms, int busy) {
        for (Term.OfDays term : terms) {
            if (term.cost(busy) > 0) {
                return false;
            }
        }
        return true;
    }

    private static void addRuns(int busy, int[] starts) {
        for (int length = 1, runs = busy; runs != 0; length++, runs &= runs >>> 1) {
            starts[length] |= runs;
        }
    }
}
