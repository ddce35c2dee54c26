package org.pbls.model;

/** What every timetable of one instance looks up and never changes. Shared between threads. */
final class SearchTables {
    final ClashGraph graph;
    final DayCosts dayCosts;

    /** By slot. */
    final int[] dayOf;

    /** The slots open to each event, at {@code word * events + event}. */
    final long[] available;

    /** The number of 64-bit words in a set of rooms. */
    final int roomWords;

    /** The rooms that suit each event, at {@code event * roomWords + word}. */
    final long[] suitable;

    SearchTables(Instance instance) {
        int events = instance.events();
        graph = new ClashGraph(instance);
        dayCosts = new DayCosts(instance);
        dayOf = new int[instance.slots()];
        available = new long[2 * events];
        for (int slot = 0; slot < instance.slots(); slot++) {
            dayOf[slot] = instance.week().dayOf(slot);
            for (int event = 0; event < events; event++) {
                available[(slot >> 6) * events + event] |= instance.available(event, slot) ? 1L << slot : 0;
            }
        }
        roomWords = Math.max(1, (instance.rooms() + 63) >> 6);
        suitable = new long[events * roomWords];
        for (int event = 0; event < events; event++) {
            for (int room : instance.roomsFor(event)) {
                suitable[event * roomWords + (room >> 6)] |= 1L << room;
            }
        }
    }
}
