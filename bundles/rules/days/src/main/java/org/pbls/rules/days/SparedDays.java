package org.pbls.rules.days;

import java.util.function.IntBinaryOperator;

/** Adds up a cost over a week in which some days are free of charge. */
final class SparedDays {
    private SparedDays() {}

    /** Returns the sum without its highest parts. The cost takes a day's busy periods and its window. */
    static int sum(int[] days, int[] windows, int spared, IntBinaryOperator cost) {
        int charged = 0;
        for (int day = 0; day < days.length; day++) {
            charged |= cost.applyAsInt(days[day], windows[day]) > 0 ? 1 << day : 0;
        }
        int sum = 0;
        for (int left = Integer.bitCount(charged); left > spared; left--) {
            int lowest = Integer.MAX_VALUE;
            int cheapest = 0;
            for (int rest = charged; rest != 0; rest &= rest - 1) {
                int day = Integer.numberOfTrailingZeros(rest);
                int ofDay = cost.applyAsInt(days[day], windows[day]);
                if (ofDay < lowest) {
                    lowest = ofDay;
                    cheapest = day;
                }
            }
            sum += lowest;
            charged &= ~(1 << cheapest);
        }
        return sum;
    }
}
