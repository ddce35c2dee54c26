package org.pbls.model;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Which events can never overlap, both as a bit matrix and as lists. Immutable. */
final class ClashGraph {
    // By event: its neighbours of one period, and the others. A char halves the memory that a move has to walk.
    final char[][] shortNeighbours;
    final char[][] longNeighbours;

    /** The number of 64-bit words in a set of events. */
    final int words;

    private final long[] matrix;

    ClashGraph(Instance instance) {
        Clashes clashes = instance.clashes();
        words = clashes.words;
        matrix = new long[instance.events() * words];
        shortNeighbours = new char[instance.events()][];
        longNeighbours = new char[instance.events()][];
        for (int event = 0; event < instance.events(); event++) {
            long[] row = clashes.rowOf(event);
            System.arraycopy(row, 0, matrix, event * words, words);
            int[] others = Clashes.list(row);
            shortNeighbours[event] = chosen(others, other -> instance.lengths[other] == 1);
            longNeighbours[event] = chosen(others, other -> instance.lengths[other] > 1);
        }
    }

    int[] neighboursOf(int event) {
        return Clashes.list(Arrays.copyOfRange(matrix, event * words, (event + 1) * words));
    }

    /** Returns which of 64 events clash with one. */
    long neighbours(int event, int word) {
        return matrix[event * words + word];
    }

    boolean clash(int event, int other) {
        return (neighbours(event, other >> 6) >>> other & 1) != 0;
    }

    private static char[] chosen(int[] events, IntPredicate test) {
        char[] chosen = new char[events.length];
        int count = 0;
        for (int event : events) {
            if (test.test(event)) {
                chosen[count++] = (char) event;
            }
        }
        return Arrays.copyOf(chosen, count);
    }
}
