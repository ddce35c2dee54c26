package org.pbls.model;

/** Counts things in a person's day, which is a set of bits: bit {@code i} is set if they have a class in period {@code i}. */
public final class Day {
    private Day() {}

    /** Returns the day with classes in so many periods from a first. */
    public static int span(int first, int length) {
        return (int) (((1L << Math.min(length, Integer.SIZE)) - 1) << first);
    }

    /** Returns the periods from the first class to the last, busy or not. */
    public static int stretch(int busy) {
        return busy == 0 ? 0 : -Integer.lowestOneBit(busy) & (-1 >>> Integer.numberOfLeadingZeros(busy));
    }

    /** Counts the free periods between classes. */
    public static int gaps(int busy) {
        return gaps(busy, -1);
    }

    /** Counts the free periods between classes, among those that are {@linkplain Person#open open}. */
    public static int gaps(int busy, int open) {
        return Integer.bitCount(stretch(busy) & ~busy & open);
    }

    /** Counts the periods by which runs without a pause exceed a limit. */
    public static int beyondInARow(int busy, int most) {
        int beyond = busy;
        for (int i = 0; i < most && beyond != 0; i++) {
            beyond &= beyond << 1;
        }
        return Integer.bitCount(beyond);
    }

    /** Counts the busy periods that have none next to them. */
    public static int isolated(int busy) {
        return Integer.bitCount(busy & ~(busy << 1) & ~(busy >>> 1));
    }
}
