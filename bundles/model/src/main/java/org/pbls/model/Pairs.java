package org.pbls.model;

import java.util.Arrays;

/** A sparse relation between two ranges of numbers, gathered pair by pair and read as sorted rows. */
final class Pairs {
    private long[] pairs = new long[64];
    private int size;

    void add(int row, int column) {
        if (size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * size);
        }
        pairs[size++] = (long) row << Integer.SIZE | column;
    }

    int size() {
        return size;
    }

    /** Returns each row's columns, ascending and without repeats. */
    int[][] rows(int count) {
        Arrays.sort(pairs, 0, size);
        int[][] rows = new int[count][];
        int[] columns = new int[size];
        int next = 0;
        for (int row = 0; row < count; row++) {
            int length = 0;
            for (; next < size && pairs[next] >>> Integer.SIZE == row; next++) {
                if (next == 0 || pairs[next] != pairs[next - 1]) {
                    columns[length++] = (int) pairs[next];
                }
            }
            rows[row] = Arrays.copyOf(columns, length);
        }
        return rows;
    }

    static int[][] transpose(int[][] rows, int columns) {
        int[] lengths = new int[columns];
        for (int[] row : rows) {
            for (int column : row) {
                lengths[column]++;
            }
        }
        int[][] result = new int[columns][];
        for (int column = 0; column < columns; column++) {
            result[column] = new int[lengths[column]];
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            for (int column : rows[row]) {
                result[column][--lengths[column]] = row;
            }
        }
        return result;
    }

    Pairs copy() {
        Pairs copy = new Pairs();
        copy.pairs = pairs.clone();
        copy.size = size;
        return copy;
    }
}
