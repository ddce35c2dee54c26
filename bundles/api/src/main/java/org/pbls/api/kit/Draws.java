package org.pbls.api.kit;

import java.util.random.RandomGenerator;

/** Random choices that several components make. */
public final class Draws {
    private Draws() {}

    /** Returns a number below the bound other than the given one, which may also be negative. Needs a bound of 2. */
    public static int otherThan(int excluded, int bound, RandomGenerator random) {
        if (excluded < 0) {
            return random.nextInt(bound);
        }
        int drawn = random.nextInt(bound - 1);
        return drawn < excluded ? drawn : drawn + 1;
    }

    /** One step of a shuffle: swaps a random value from the index on into that index, and returns it. */
    public static int next(int[] values, int index, RandomGenerator random) {
        int other = index + random.nextInt(values.length - index);
        int value = values[other];
        values[other] = values[index];
        values[index] = value;
        return value;
    }
}
