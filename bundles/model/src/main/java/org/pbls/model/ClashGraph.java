package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

/** Which events can never overlap, both as a bit matrix and as lists. Immutable. */
final class ClashGraph {
    /** Event numbers fit a {@code char}, which halves the memory that an accepted move has to walk. */
    final char[][] neighbours;

    private final int words;
    private final long[] matrix;

    ClashGraph(Instance instance) {
        int events = instance.events();
        words = (events + 63) >> 6;
        matrix = new long[events * words];
        neighbours = new char[events][];
        long[] confined = new long[instance.rooms() * words];
        int[] onlyRoom = new int[events];
        for (int event = 0; event < events; event++) {
            int[] rooms = instance.roomsFor(event);
            onlyRoom[event] = rooms.length == 1 ? rooms[0] : NONE;
            if (rooms.length == 1) {
                confined[rooms[0] * words + (event >> 6)] |= 1L << event;
            }
        }
        int[][] setsOf = Pairs.transpose(instance.exclusive, events);
        for (int event = 0; event < events; event++) {
            if (onlyRoom[event] != NONE) {
                System.arraycopy(confined, onlyRoom[event] * words, matrix, event * words, words);
            }
            for (int student : instance.studentsOf[event]) {
                link(event, instance.eventsOf[student]);
            }
            for (int set : setsOf[event]) {
                link(event, instance.exclusive[set]);
            }
            link(event, instance.predecessors[event]);
            link(event, instance.successors[event]);
            matrix[event * words + (event >> 6)] &= ~(1L << event);
            neighbours[event] = listRow(event);
        }
    }

    int[] neighboursOf(int event) {
        int[] others = new int[neighbours[event].length];
        for (int i = 0; i < others.length; i++) {
            others[i] = neighbours[event][i];
        }
        return others;
    }

    private void link(int event, int[] others) {
        for (int other : others) {
            matrix[event * words + (other >> 6)] |= 1L << other;
        }
    }

    private char[] listRow(int event) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(matrix[event * words + word]);
        }
        char[] row = new char[count];
        for (int word = 0, next = 0; word < words; word++) {
            for (long bits = matrix[event * words + word]; bits != 0; bits &= bits - 1) {
                row[next++] = (char) (word << 6 | Long.numberOfTrailingZeros(bits));
            }
        }
        return row;
    }

    boolean clash(int event, int other) {
        return (matrix[event * words + (other >> 6)] >>> other & 1) != 0;
    }
}
