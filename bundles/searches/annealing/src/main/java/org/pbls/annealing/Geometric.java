package org.pbls.annealing;

/** Schedules that change by equal ratios in equal times. */
final class Geometric {
    private Geometric() {}

    /** Returns the point at a share of the way from one figure to another. */
    static double between(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
    }
}
