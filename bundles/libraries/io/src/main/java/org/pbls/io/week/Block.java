package org.pbls.io.week;

import java.util.List;

/**
 * A rectangle in a day's column of a grid. The blocks of one grid never overlap.
 *
 * @param day its column
 * @param row its first row
 * @param rows how many it spans
 * @param lane which of the equal parts of the column's width it has, from 0
 * @param lanes the number of those parts: 1, unless classes are held side by side
 * @param events one, or where too many are held at once for a lane each, all that start in its first row
 */
public record Block(int day, int row, int rows, int lane, int lanes, List<Integer> events) {
    /** The most classes that stand side by side. More would be too narrow to read. */
    public static final int MOST_LANES = 3;
}
