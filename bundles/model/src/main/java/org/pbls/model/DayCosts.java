package org.pbls.model;

/**
 * The soft constraints as look-up tables over a student's day, which is a bit mask of its busy periods. Immutable.
 *
 * <p>The <em>margin</em> of a period is what a class there adds to the cost of the day. The margins of a day's periods
 * are packed side by side in lanes of 64-bit words, each lane wide enough for the sum over the largest event's
 * students. One addition then updates several periods at once; in the public benchmarks, five or all nine.
 */
final class DayCosts {
    /** The cost of each day. */
    final int[] cost;

    /** The packed margins of each day, at {@code day * words + word}. A negative lane borrows from the next. */
    final long[] margins;

    /** The number of words that hold one day's lanes. */
    final int words;

    /** What is added to a sum of margins so that no lane is negative, and none borrows. */
    final int bias;

    final int laneMask;

    private final int laneBits;
    private final int lanesPerWord;

    DayCosts(Instance instance) {
        int periods = instance.week().periods();
        Objective weights = instance.objective();
        cost = new int[1 << periods];
        for (int day = 0; day < cost.length; day++) {
            int lastSlot = day >>> (periods - 1);
            int consecutive = Integer.bitCount(day & day >>> 1 & day >>> 2);
            int singleClass = Integer.bitCount(day) == 1 ? 1 : 0;
            cost[day] = weights.lastSlot() * lastSlot
                    + weights.consecutive() * consecutive
                    + weights.singleClass() * singleClass;
        }

        int lowest = 0;
        int highest = 0;
        for (int day = 0; day < cost.length; day++) {
            for (int period = 0; period < periods; period++) {
                lowest = Math.min(lowest, margin(day, period));
                highest = Math.max(highest, margin(day, period));
            }
        }
        int largest = 1;
        for (int[] students : instance.studentsOf) {
            largest = Math.max(largest, students.length);
        }
        bias = -lowest * largest;
        int range = (highest - lowest) * largest + weights.stability();
        laneBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, range));
        laneMask = (1 << laneBits) - 1;
        lanesPerWord = Long.SIZE / laneBits;
        words = (periods + lanesPerWord - 1) / lanesPerWord;

        margins = new long[cost.length * words];
        for (int day = 0; day < cost.length; day++) {
            for (int period = 0; period < periods; period++) {
                margins[day * words + wordOf(period)] += (long) margin(day, period) << shiftOf(period);
            }
        }
    }

    int wordOf(int period) {
        return period / lanesPerWord;
    }

    int shiftOf(int period) {
        return period % lanesPerWord * laneBits;
    }

    private int margin(int day, int period) {
        return cost[day | 1 << period] - cost[day & ~(1 << period)];
    }
}
