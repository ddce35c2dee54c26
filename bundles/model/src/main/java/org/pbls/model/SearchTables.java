package org.pbls.model;

import java.util.Arrays;

/** What every timetable of one instance looks up for its hard constraints, and never changes. Shared between threads. */
final class SearchTables {
    final ClashGraph graph;
    /** By event, and cut to a day. */
    final int[] lengths;

    final boolean anyLong;

    /** The number of 64-bit words in a set of slots. Release 1 promised plug-ins two. */
    final int slotWords;

    /** By slot. */
    final int[] dayOf;

    /** The slots open to each event, at {@code word * events + event}. */
    final long[] available;

    /** The number of 64-bit words in a set of rooms. */
    final int roomWords;

    /** The rooms that suit each event, at {@code event * roomWords + word}. */
    final long[] suitable;

    /** The rooms that cannot be used, at {@code slot * roomWords + word}. */
    final long[] closed;

    SearchTables(Instance instance) {
        int events = instance.events();
        graph = new ClashGraph(instance);
        lengths = Arrays.stream(instance.lengths)
                .map(length -> Math.min(length, instance.week().periods()))
                .toArray();
        anyLong = instance.anyLong();
        slotWords = Math.max(2, (instance.slots() + 63) >> 6);
        dayOf = new int[instance.slots()];
        available = new long[slotWords * events];
        for (int slot = 0; slot < instance.slots(); slot++) {
            dayOf[slot] = instance.week().dayOf(slot);
            for (int event = 0; event < events; event++) {
                available[(slot >> 6) * events + event] |= instance.usable(event, slot) ? 1L << slot : 0;
            }
        }
        roomWords = Math.max(1, (instance.rooms() + 63) >> 6);
        closed = new long[instance.slots() * roomWords];
        for (int slot = 0; slot < instance.slots(); slot++) {
            for (int room = 0; room < instance.rooms(); room++) {
                closed[slot * roomWords + (room >> 6)] |= instance.roomOpen(room, slot) ? 0 : 1L << room;
            }
        }
        suitable = new long[events * roomWords];
        for (int event = 0; event < events; event++) {
            for (int room : instance.roomsFor(event)) {
                suitable[event * roomWords + (room >> 6)] |= 1L << room;
            }
        }
    }
}
