package org.pbls.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Maps values to a position in a plot.
 *
 * @param least the value at the start
 * @param most the value at the end
 * @param logarithmic whether it is linear in log(1 + value), which has room for 0
 * @param ticks the round values to mark
 */
record Axis(double least, double most, boolean logarithmic, List<Double> ticks) {
    private static final int TICKS = 5;

    /** Returns an axis with round ends that holds a range. A whole one has no ticks between whole numbers. */
    static Axis linear(double least, double most, boolean whole) {
        double rough = Math.max(most - least, whole ? 1 : 1e-3) / TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double round = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        double step = whole ? Math.max(1, round) : round;
        long first = (long) Math.floor(least / step);
        // A run ends a little after its limit, which should not add a step.
        long last = Math.max(first + 1, (long) Math.ceil(most / step - (whole ? 0 : 0.1)));
        List<Double> ticks = LongStream.rangeClosed(first, last)
                .mapToObj(i -> (double) i * step)
                .toList();
        return new Axis(ticks.get(0), ticks.get(ticks.size() - 1), false, ticks);
    }

    /** Returns a logarithmic axis, unless the range is too narrow for one. */
    static Axis wide(double least, double most) {
        if (most + 1 < 10 * (least + 1)) {
            return linear(least, most, true);
        }
        List<Double> round = new ArrayList<>(List.of(0.0));
        for (double power = 1; round.get(round.size() - 1) < most; power *= 10) {
            round.addAll(List.of(power, 3 * power));
        }
        double from = round.stream().filter(tick -> tick <= least).reduce(0.0, Math::max);
        double to = round.stream().filter(tick -> tick >= most).findFirst().orElse(most);
        return new Axis(
                from,
                to,
                true,
                round.stream().filter(tick -> tick >= from && tick <= to).toList());
    }

    /** Returns how far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        double share = logarithmic
                ? (Math.log1p(value) - Math.log1p(least)) / (Math.log1p(most) - Math.log1p(least))
                : (value - least) / (most - least);
        return Math.max(0, Math.min(1, share));
    }
}
