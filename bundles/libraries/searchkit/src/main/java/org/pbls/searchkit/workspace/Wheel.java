package org.pbls.searchkit.workspace;

import java.util.random.RandomGenerator;

/** Picks among some things in proportion to their weights. Weights that are all 0 count as equal. Not thread-safe. */
public final class Wheel {
    private static final int TURN = 1 << 30;

    private final double[] weights;

    /** Where each one's part of the wheel ends. */
    private final int[] ends;

    public Wheel(double... weights) {
        this.weights = weights.clone();
        ends = new int[weights.length];
        divide();
    }

    /** Refuses what is no weight. */
    public static double checked(double weight) {
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw new IllegalArgumentException("a weight must be finite and at least 0, not " + weight);
        }
        return weight;
    }

    Wheel copy() {
        return new Wheel(weights);
    }

    public int size() {
        return ends.length;
    }

    public double weight(int index) {
        return weights[index];
    }

    public void setWeight(int index, double weight) {
        weights[index] = checked(weight);
        divide();
    }

    public int pick(RandomGenerator random) {
        int spin = random.nextInt() >>> 2;
        int index = 0;
        while (spin >= ends[index]) {
            index++;
        }
        return index;
    }

    private void divide() {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double sum = 0;
        for (int i = 0; i < ends.length; i++) {
            sum += weights[i];
            double share = total > 0 && Double.isFinite(total) ? sum / total : (i + 1.0) / ends.length;
            ends[i] = (int) (share * TURN);
        }
    }
}
