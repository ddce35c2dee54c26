package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

/** Works out which events can never overlap with one, without keeping that for all of them. Immutable. */
final class Clashes {
    /** The number of 64-bit words in a set of events. */
    final int words;

    private final Instance instance;
    private final int[] onlyRoom;
    private final int[][] setsOf;

    /** By room: the events that no other suits. */
    private final long[] confined;

    Clashes(Instance instance) {
        this.instance = instance;
        int events = instance.events();
        words = (events + 63) >> 6;
        confined = new long[instance.rooms() * words];
        onlyRoom = new int[events];
        for (int event = 0; event < events; event++) {
            int[] rooms = instance.roomsFor(event);
            onlyRoom[event] = rooms.length == 1 ? rooms[0] : NONE;
            if (rooms.length == 1) {
                confined[rooms[0] * words + (event >> 6)] |= 1L << event;
            }
        }
        setsOf = Pairs.transpose(instance.exclusive, events);
    }

    /** Returns them as bits. */
    long[] rowOf(int event) {
        long[] row = new long[words];
        if (onlyRoom[event] != NONE) {
            System.arraycopy(confined, onlyRoom[event] * words, row, 0, words);
        }
        for (int student : instance.studentsOf[event]) {
            link(row, instance.eventsOf[student]);
        }
        for (int set : setsOf[event]) {
            link(row, instance.exclusive[set]);
        }
        link(row, instance.predecessors[event]);
        link(row, instance.successors[event]);
        row[event >> 6] &= ~(1L << event);
        return row;
    }

    /** Lists a row's events in ascending order. */
    static int[] list(long[] row) {
        int count = 0;
        for (long word : row) {
            count += Long.bitCount(word);
        }
        int[] events = new int[count];
        for (int word = 0, next = 0; word < row.length; word++) {
            for (long bits = row[word]; bits != 0; bits &= bits - 1) {
                events[next++] = word << 6 | Long.numberOfTrailingZeros(bits);
            }
        }
        return events;
    }

    private static void link(long[] row, int[] others) {
        for (int other : others) {
            row[other >> 6] |= 1L << other;
        }
    }
}
