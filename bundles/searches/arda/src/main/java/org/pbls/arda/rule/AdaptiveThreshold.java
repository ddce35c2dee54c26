package org.pbls.arda.rule;

import java.util.Arrays;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.pbls.api.Parameters;
import org.pbls.model.TimetableView;

/**
 * ARDA's acceptance rule. A trial is taken if it is no worse than the current timetable, or no worse than the mean of
 * the recently accepted penalties plus an estimated value, EV.
 *
 * <p>After an idle spell, EV rises by the size of improvement that has occurred most often. The first spell is short.
 * Later ones are long and span calls, so that a higher EV is tried only where a lower one has stopped paying; after the
 * last, EV starts again from 0. A new best clears EV. The last iterations of a call do without it, so that the call ends
 * on a descent.
 */
public final class AdaptiveThreshold {
    /** The rule's parameters, for the searches that use it to declare. */
    public @interface Settings {
        @AttributeDefinition(
                description = "Accepted penalties that the mean is taken over, 1 to 100000",
                min = "1",
                max = "100000")
        int list() default 10;

        @AttributeDefinition(
                description = "Moves without a new best after which EV rises from 0, at least 1",
                min = "1")
        int idle() default 200;

        @AttributeDefinition(
                description = "Moves without a new best after which EV rises further, at least 1",
                min = "1")
        int stall() default 100_000;

        @AttributeDefinition(description = "How many times in a row EV may rise, at least 0", min = "0")
        int raises() default 3;

        @AttributeDefinition(
                description = "Share of a call's iterations, at its end, in which EV stays 0; 0 to 1",
                min = "0",
                max = "1")
        double settle() default 0.3;
    }

    /** Improvements of this size or more are counted together. They are never the most frequent for long. */
    private static final int LARGEST_COUNTED = 1_023;

    private final TimetableView timetable;
    private final int idleSpell;
    private final int stallSpell;
    private final int mostRaises;
    private final double settleShare;
    private final int[] recent;
    private final long[] improvements = new long[LARGEST_COUNTED + 1];

    private int oldest;
    private long recentSum;
    private int current;
    private int usualImprovement = 1;
    private int idle;
    private int raises;
    private int estimatedValue;
    private boolean settling;
    private double allowance;

    /** Follows a timetable, with a search's values for the {@link Settings}. */
    public AdaptiveThreshold(TimetableView timetable, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        this.timetable = timetable;
        idleSpell = settings.idle();
        stallSpell = settings.stall();
        mostRaises = settings.raises();
        settleShare = settings.settle();
        recent = new int[settings.list()];
    }

    /** Begins an iteration. At number 0, the list starts anew from the timetable's penalty. */
    public void beginIteration(int number, int iterations) {
        if (number == 0) {
            current = timetable.penalty();
            Arrays.fill(recent, current);
            recentSum = (long) current * recent.length;
        }
        settling = iterations - number <= settleShare * iterations;
        updateAllowance();
    }

    /** Returns the most that a move may add to the penalty. */
    public double allowance() {
        return allowance;
    }

    /** Learns what became of a move. */
    public void observe(boolean taken, boolean newBest) {
        if (newBest) {
            clearEstimate();
        } else if (++idle >= (raises == 0 ? idleSpell : stallSpell)) {
            raiseEstimate();
        }
        if (taken) {
            record(timetable.penalty());
        }
    }

    private void record(int penalty) {
        if (penalty < current) {
            int size = Math.min(current - penalty, LARGEST_COUNTED);
            if (++improvements[size] > improvements[usualImprovement]) {
                usualImprovement = size;
            }
        }
        current = penalty;
        recentSum += penalty - recent[oldest];
        recent[oldest] = penalty;
        oldest = (oldest + 1) % recent.length;
        updateAllowance();
    }

    private void raiseEstimate() {
        idle = 0;
        if (raises < mostRaises) {
            raises++;
            estimatedValue += usualImprovement;
        } else {
            clearEstimate();
        }
        updateAllowance();
    }

    private void clearEstimate() {
        idle = 0;
        raises = 0;
        estimatedValue = 0;
    }

    private void updateAllowance() {
        allowance = Math.max(0, (double) recentSum / recent.length + (settling ? 0 : estimatedValue) - current);
    }
}
