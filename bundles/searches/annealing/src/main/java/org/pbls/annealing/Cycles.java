package org.pbls.annealing;

import org.pbls.api.Workspace;

/**
 * Fits cooling cycles to the budget.
 *
 * <p>Pilot cycles come first, each twice as long as the last. They solve an easy instance at once, and whenever a long run is looked at
 * early, the last of them has had at least a quarter of the time so far. The main cycle then takes what is left. A run with no end has
 * only pilots.
 *
 * <p>Where a pilot ends only a few points above 0, what is left is luck: another short cycle is far likelier to find 0
 * than the same time added to a long one. So such a pilot is repeated, a little longer each time.
 *
 * <p>A run that resumes a main cycle has one pilot, which stays at phase 0 to find the first temperature, and so leaves the timetable as
 * it was.
 */
final class Cycles {
    private static final long FIRST_SWEEPS = 150;

    /** Where only iterations are limited, there is nothing to fit a call to. */
    private static final long SWEEPS_PER_ITERATION = 1_200;

    /** The share of the budget within which the pilots must end. */
    private static final double PILOTS = 0.15;

    /** The first pilot is cut to this share, since on a large instance even it may be too long. */
    private static final double FIRST_SHARE = 0.05;

    private static final int NEAR_MISS = 6;
    private static final double RETRY_GROWTH = 1.1;

    /** A pilot that the budget cut short has not shown what it can do, so it may miss by more. */
    private static final int NEAR_MISS_IF_CUT = 20;

    private final Workspace workspace;
    private final double share;
    private final double reheat;

    /** The length of a pilot, in sweeps; 0 before the first. */
    private long length;

    /** Whether cycles are now measured by the budget rather than in sweeps. */
    private boolean fitted;

    /** Whether the budget has ever been seen to shrink during a call, as one of time or moves does. */
    private boolean progressedWithin;

    private boolean gauging;
    private boolean retry;
    private long sweeps;
    private double startProgress;
    private double endProgress;
    private double startPhase;

    Cycles(Workspace workspace, double share, double reheat) {
        this.workspace = workspace;
        this.share = share;
        this.reheat = reheat;
    }

    /** @param basins whether a timetable sets once and for all, so that even a long pilot is worth repeating */
    void begin(boolean basins) {
        double now = workspace.progress();
        double lastCost = sweeps == 0 ? 0 : now - startProgress;
        startPhase = fitted ? 1 - reheat : 0;
        retry = length > 0 && !fitted && !gauging && (basins || brief()) && nearMiss();
        if (length == 0) {
            length = FIRST_SWEEPS;
        } else if (retry) {
            length = (long) (RETRY_GROWTH * (double) length);
        } else if (gauging && progressedWithin) {
            fitted = true;
            startPhase = share >= 1 ? resumedPhase() : 1 - reheat;
        } else if (!workspace.bounded() || (!fitted && progressedWithin && now + 2 * lastCost <= PILOTS)) {
            length *= 2;
        } else if (progressedWithin) {
            fitted = true;
        } else {
            length = SWEEPS_PER_ITERATION;
        }
        gauging = sweeps == 0 && resumedPhase() > 0;
        sweeps = 0;
        startProgress = now;
        endProgress = fitted
                ? (now + 1.5 * share >= 1 ? 1 : now + share)
                : Math.min(1, now + Math.max(FIRST_SHARE, 3 * lastCost));
    }

    private double resumedPhase() {
        return (workspace.resumedAt() - PILOTS) / (1 - PILOTS);
    }

    private boolean nearMiss() {
        return workspace.timetable().cost() <= (sweeps < length ? NEAR_MISS_IF_CUT : NEAR_MISS);
    }

    /** Tells whether this cycle repeats a near miss, and so should not start from the same timetable. */
    boolean retry() {
        return retry;
    }

    /** Tells whether this is the one main cycle, through which all threads go at about the same pace. */
    boolean takesTheRest() {
        return fitted && share >= 1;
    }

    double startPhase() {
        return startPhase;
    }

    /** Tells whether this cycle will end so soon that nobody need wait for its result. */
    boolean brief() {
        return !fitted && length <= SWEEPS_PER_ITERATION;
    }

    /** Counts a sweep, and returns how far the cycle has come, from 0 to 1. */
    double advance() {
        double spent = workspace.progress() - startProgress;
        progressedWithin |= spent > 0;
        sweeps++;
        double done = endProgress > startProgress ? spent / (endProgress - startProgress) : 1;
        if (!fitted) {
            done = Math.max(done, (double) sweeps / (double) length);
        }
        if (done >= 1) {
            return 1;
        }
        return gauging ? 0 : startPhase + (1 - startPhase) * done;
    }
}
