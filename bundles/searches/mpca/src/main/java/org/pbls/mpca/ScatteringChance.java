package org.pbls.mpca;

import java.util.random.RandomGenerator;
import org.pbls.model.TimetableView;
import org.pbls.mpca.collision.Judge;

/** MPCA's own rule: a trial that is no better is dropped with p = 1 - f(best) / f(trial), and scattering only descends. */
final class ScatteringChance implements Judge {
    /** Penalties are whole numbers, so this admits exactly the improvements. */
    private static final double IMPROVEMENTS_ONLY = -0.5;

    /** Keeps the allowance below the price of leaving an event out. */
    private static final double HIGHEST = 1e7;

    private final TimetableView timetable;
    private final RandomGenerator random;

    ScatteringChance(TimetableView timetable, RandomGenerator random) {
        this.timetable = timetable;
        this.random = random;
    }

    @Override
    public double trialAllowance(int bestPenalty) {
        // For u uniform in (0, 1], f(trial) <= f(best) / u holds with probability f(best) / f(trial) = 1 - p.
        double highestPenalty = bestPenalty / (1 - random.nextDouble());
        return Math.max(IMPROVEMENTS_ONLY, Math.min(HIGHEST, highestPenalty - timetable.penalty()));
    }

    @Override
    public double scatterAllowance() {
        return 0;
    }
}
