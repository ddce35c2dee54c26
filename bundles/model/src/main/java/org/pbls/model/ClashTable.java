package org.pbls.model;

import java.util.Arrays;

/** Keeps, for each event and slot, how many events would be in its way if it started there, and which one if only one is. */
final class ClashTable {
    private static final int COUNT_BITS = 16;
    private static final int COUNT = (1 << COUNT_BITS) - 1;

    private final char[][] neighbours;
    private final int events;
    private final int periods;
    private final int[] lengths;
    private final int[] dayOf;
    private final boolean anyLong;

    /**
     * At {@code slot * events + event}: the count in the low half, and the sum of the clashing events' numbers in the
     * high half. With a count of 1, the sum names the event.
     */
    private final int[] cells;

    /** The slots with a count of at most 1, at {@code word * events + event}. */
    private final long[] nearlyFree;

    ClashTable(Instance instance, SearchTables tables) {
        neighbours = tables.graph.neighbours;
        periods = instance.week().periods();
        lengths = tables.lengths;
        dayOf = tables.dayOf;
        anyLong = tables.anyLong;
        events = instance.events();
        cells = new int[instance.slots() * events];
        nearlyFree = new long[tables.slotWords * events];
        Arrays.fill(nearlyFree, -1L);
    }

    int count(int event, int slot) {
        return cells[slot * events + event] & COUNT;
    }

    int sole(int event, int slot) {
        int cell = cells[slot * events + event];
        return (cell & COUNT) == 1 ? cell >>> COUNT_BITS : TimetableView.NONE;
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

    /** Adds a step to the cells of an event's neighbours, and flips the slot's bit where the count reaches a border. */
    private void update(int event, int slot, int step, int border) {
        if (anyLong) {
            updateOverlaps(event, slot, step, border);
            return;
        }
        int firstCell = slot * events;
        int firstMask = (slot >> 6) * events;
        long bit = 1L << slot;
        for (char other : neighbours[event]) {
            step(firstCell + other, firstMask + other, bit, step, border);
        }
    }

    /** The same for each start from which a neighbour would overlap the event. */
    private void updateOverlaps(int event, int slot, int step, int border) {
        int morning = dayOf[slot] * periods;
        int end = slot + lengths[event];
        for (char other : neighbours[event]) {
            for (int start = Math.max(morning, slot - lengths[other] + 1); start < end; start++) {
                step(start * events + other, (start >> 6) * events + other, 1L << start, step, border);
            }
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
