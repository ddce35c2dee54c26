package org.pbls.api.kit;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The acceptance rule of simulated annealing, as an allowance that is drawn before the move. */
public final class Metropolis {
    private static final int SIZE = 1 << 12;

    /** Quantiles of the exponential distribution, so that no move needs a logarithm. */
    private static final double[] QUANTILES = IntStream.range(0, SIZE)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / SIZE))
            .toArray();

    private Metropolis() {}

    /** Returns an allowance that a price p is within with probability exp(-p / temperature). */
    public static double allowance(double temperature, RandomGenerator random) {
        return temperature * QUANTILES[random.nextInt() & (SIZE - 1)];
    }
}
