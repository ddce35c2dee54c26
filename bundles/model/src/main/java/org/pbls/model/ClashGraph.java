package org.pbls.model;

/** Which events can never overlap, both as a bit matrix and as lists. Immutable. */
final class ClashGraph {
    /** Event numbers fit a {@code char}, which halves the memory that an accepted move has to walk. */
    final char[][] neighbours;

    private final int words;
    private final long[] matrix;

    ClashGraph(Instance instance) {
        Clashes clashes = instance.clashes();
        words = clashes.words;
        matrix = new long[instance.events() * words];
        neighbours = new char[instance.events()][];
        for (int event = 0; event < neighbours.length; event++) {
            long[] row = clashes.rowOf(event);
            System.arraycopy(row, 0, matrix, event * words, words);
            int[] others = Clashes.list(row);
            neighbours[event] = new char[others.length];
            for (int i = 0; i < others.length; i++) {
                neighbours[event][i] = (char) others[i];
            }
        }
    }

    int[] neighboursOf(int event) {
        int[] others = new int[neighbours[event].length];
        for (int i = 0; i < others.length; i++) {
            others[i] = neighbours[event][i];
        }
        return others;
    }

    boolean clash(int event, int other) {
        return (matrix[event * words + (other >> 6)] >>> other & 1) != 0;
    }
}
