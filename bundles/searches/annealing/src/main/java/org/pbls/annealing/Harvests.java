package org.pbls.annealing;

/**
 * When to cool a copy of the timetable quickly, and for how long. Events are out for most of a cycle, so without this a cycle would have
 * nothing to show until it ends.
 */
final class Harvests {
    /** Harvests are at most this share of a cycle apart. */
    private static final double EVERY = 0.1;

    /** Early in a long cycle they come sooner: after so many sweeps, or a quarter as many as the cycle has had. */
    private static final long LEAST_SWEEPS = 1_000;

    /** So many sweeps of the cycle pay for one of a harvest. */
    private static final int THRIFT = 20;

    private long sweeps;
    private long sinceLast;
    private double lastPhase;

    /** Counts a sweep, and returns how many to spend on a harvest now, which is mostly 0. */
    long due(double phase) {
        if (sweeps++ == 0) {
            lastPhase = phase;
        }
        sinceLast++;
        if (phase >= Temperature.KNEE
                || (phase - lastPhase < EVERY && sinceLast < Math.max(LEAST_SWEEPS, sweeps / 4))) {
            return 0;
        }
        long length = 1 + sinceLast / THRIFT;
        sinceLast = 0;
        lastPhase = phase;
        return length;
    }
}
