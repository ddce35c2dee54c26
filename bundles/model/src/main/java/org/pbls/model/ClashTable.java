package org.pbls.model;

import java.util.Arrays;

/** Keeps, for each event and slot, how many events would be in its way if it started there, and which one if only one is. */
final class ClashTable {
    private static final int COUNT_BITS = 16;
    private static final int COUNT = (1 << COUNT_BITS) - 1;

    private final ClashGraph graph;
    private final int events;
    private final int periods;
    private final int[] lengths;
    private final int[] dayOf;

    /**
     * At {@code slot * events + event}: the count in the low half, and the sum of the clashing events' numbers in the
     * high half. With a count of 1, the sum names the event.
     */
    private final int[] cells;

    /** The slots with a count of at most 1, at {@code word * events + event}. */
    private final long[] nearlyFree;

    /** The events that take up each slot, as bits, at {@code slot * graph.words + word}. */
    private final long[] present;

    ClashTable(Instance instance, SearchTables tables) {
        graph = tables.graph;
        periods = instance.week().periods();
        lengths = tables.lengths;
        dayOf = tables.dayOf;
        events = instance.events();
        cells = new int[instance.slots() * events];
        nearlyFree = new long[tables.slotWords * events];
        Arrays.fill(nearlyFree, -1L);
        present = new long[instance.slots() * graph.words];
    }

    int count(int event, int slot) {
        return cells[slot * events + event] & COUNT;
    }

    int sole(int event, int slot) {
        int cell = cells[slot * events + event];
        return (cell & COUNT) == 1 ? cell >>> COUNT_BITS : TimetableView.NONE;
    }

    /** Lists the events that {@link #count} counts, and returns their number. */
    int list(int event, int slot, int[] into) {
        int count = count(event, slot);
        if (count == 1) {
            into[0] = sole(event, slot);
            return 1;
        }
        int end = Math.min(slot + lengths[event], (dayOf[slot] + 1) * periods);
        for (int word = 0, found = 0; found < count; word++) {
            long there = present[slot * graph.words + word];
            for (int later = slot + 1; later < end; later++) {
                there |= present[later * graph.words + word];
            }
            for (there &= graph.neighbours(event, word); there != 0; there &= there - 1) {
                into[found++] = word << 6 | Long.numberOfTrailingZeros(there);
            }
        }
        return count;
    }

    long nearlyFree(int event, int word) {
        return nearlyFree[word * events + event];
    }

    void add(int event, int slot) {
        update(event, slot, (event << COUNT_BITS) + 1, 2);
    }

    void remove(int event, int slot) {
        update(event, slot, -((event << COUNT_BITS) + 1), 1);
    }

    /** Adds a step to each cell where a neighbour would overlap an event, and flips the slot's bit where the count reaches a border. */
    private void update(int event, int slot, int step, int border) {
        int end = slot + lengths[event];
        for (int taken = slot; taken < end; taken++) {
            present[taken * graph.words + (event >> 6)] ^= 1L << event;
            updateShort(graph.shortNeighbours[event], taken, step, border);
        }
        int morning = dayOf[slot] * periods;
        for (char other : graph.longNeighbours[event]) {
            for (int start = Math.max(morning, slot - lengths[other] + 1); start < end; start++) {
                step(start * events + other, (start >> 6) * events + other, 1L << start, step, border);
            }
        }
    }

    private void updateShort(char[] neighbours, int slot, int step, int border) {
        int firstCell = slot * events;
        int firstMask = (slot >> 6) * events;
        long bit = 1L << slot;
        for (char other : neighbours) {
            step(firstCell + other, firstMask + other, bit, step, border);
        }
    }

    private void step(int cellIndex, int maskIndex, long bit, int step, int border) {
        int cell = cells[cellIndex] + step;
        cells[cellIndex] = cell;
        // All ones at the border. A branch here would be mispredicted for about one neighbour in six.
        int atBorder = (((cell & COUNT) ^ border) - 1) >> 31;
        nearlyFree[maskIndex] ^= bit & atBorder;
    }
}
