package org.pbls.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Keeps each event's slot, and the reverse: a list of the events that start in each slot, and one of those left out. */
final class SlotLists {
    final int[] slotOf;

    /** By {@code slot + 1}, so that list 0 holds the unplaced events. */
    private final int[][] lists;

    private final int[] counts;
    private final int[] position;

    SlotLists(Instance instance) {
        int events = instance.events();
        slotOf = new int[events];
        Arrays.fill(slotOf, Assignment.UNPLACED);
        // In the middle of a move, a slot may hold both the events that are leaving and those that have arrived.
        long roomless = IntStream.range(0, events)
                .filter(event -> !instance.needsRoom(event))
                .count();
        lists = new int[instance.slots() + 1][(int) Math.min(events, 2L * instance.rooms() + roomless)];
        lists[0] = new int[events];
        counts = new int[lists.length];
        counts[0] = events;
        position = new int[events];
        Arrays.setAll(lists[0], event -> event);
        Arrays.setAll(position, event -> event);
    }

    int count(int slot) {
        return counts[slot + 1];
    }

    int get(int slot, int index) {
        return lists[slot + 1][index];
    }

    void move(int event, int to) {
        int from = slotOf[event];
        int last = lists[from + 1][--counts[from + 1]];
        lists[from + 1][position[event]] = last;
        position[last] = position[event];
        position[event] = counts[to + 1]++;
        lists[to + 1][position[event]] = event;
        slotOf[event] = to;
    }
}
