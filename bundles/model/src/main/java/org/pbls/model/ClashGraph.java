package org.pbls.model;

/** Which events can never share a slot, both as a bit matrix and as lists. Immutable. */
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
        for (int event = 0; event < events; event++) {
            int[] others = instance.clashingWith(event);
            neighbours[event] = new char[others.length];
            for (int i = 0; i < others.length; i++) {
                neighbours[event][i] = (char) others[i];
                matrix[event * words + (others[i] >> 6)] |= 1L << others[i];
            }
        }
    }

    boolean clash(int event, int other) {
        return (matrix[event * words + (other >> 6)] >>> other & 1) != 0;
    }
}
