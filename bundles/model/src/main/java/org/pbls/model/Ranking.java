package org.pbls.model;

/** Packs what a {@link Score} orders by into one number. The limits in {@link Instance} keep each field from spilling into the next. */
final class Ranking {
    static final int MAX_PENALTY = (1 << 26) - 1;

    /** More than any penalty. */
    static final long STEP = 1L << 26;

    static final long DISTANCE = 1L << 41;

    /** From here on, the breaches of an incomplete timetable take the bits of its penalty too. */
    private static final int MANY_BROKEN = 511;

    private Ranking() {}

    /** For an instance with no required rule. */
    static long of(int distance, int unplaced, int penalty) {
        return distance * DISTANCE + unplaced * STEP + penalty;
    }

    /** There are too few bits for all four, so incomplete timetables that are very poor besides rank as equals. */
    static long of(int distance, int unplaced, int broken, int penalty) {
        if (unplaced == 0) {
            return broken * STEP + penalty;
        }
        return 1L << 62
                | (long) distance << 40
                | (long) unplaced << 25
                | Math.min(broken, MANY_BROKEN) << 16
                | Math.min(broken < MANY_BROKEN ? penalty : broken - MANY_BROKEN, 65_535);
    }
}
