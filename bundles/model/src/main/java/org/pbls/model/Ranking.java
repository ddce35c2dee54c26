package org.pbls.model;

import java.util.Arrays;

/** Packs what a {@link Score} orders by into one number. The limits in {@link Instance} keep each field from spilling into the next. */
final class Ranking {
    static final int MAX_PENALTY = (1 << 26) - 1;

    /** More than any penalty. */
    static final long STEP = 1L << 26;

    private static final long DISTANCE = 1L << 41;
    private static final int INCOMPLETE_BIT = 62;
    private static final int LEAST_BROKEN_BITS = 9;

    final boolean anyRequired;

    // With required rules, the fields of an incomplete timetable are as wide as this instance lets them be.
    private final int unplacedBits;
    private final int lowBits;
    private final int penaltyBits;

    Ranking(Instance instance, boolean withRules) {
        anyRequired = withRules && instance.rules().stream().anyMatch(Use::required);
        unplacedBits = bitsOf(instance.events());
        lowBits = INCOMPLETE_BIT
                - unplacedBits
                - bitsOf(Arrays.stream(instance.sizes).sum());
        penaltyBits = Math.min(bitsOf(MAX_PENALTY), lowBits - LEAST_BROKEN_BITS);
    }

    /** For an instance with no required rule. */
    static long of(int distance, int unplaced, int penalty) {
        return distance * DISTANCE + unplaced * STEP + penalty;
    }

    /** On a large instance there are too few bits for all four, so incomplete timetables that are very poor may tie. */
    long of(int distance, int unplaced, int broken, int penalty) {
        if (!anyRequired) {
            return of(distance, unplaced, penalty);
        }
        if (unplaced == 0) {
            return broken * STEP + penalty;
        }
        long mostBroken = (1L << (lowBits - penaltyBits)) - 1;
        // Breaches that their own field cannot hold take the penalty's.
        long last = Math.min(broken < mostBroken ? penalty : broken - mostBroken, (1L << penaltyBits) - 1);
        return 1L << INCOMPLETE_BIT
                | ((long) distance << unplacedBits | unplaced) << lowBits
                | Math.min(broken, mostBroken) << penaltyBits
                | last;
    }

    private static int bitsOf(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }
}
