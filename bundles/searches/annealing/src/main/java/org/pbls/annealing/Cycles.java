package org.pbls.annealing;

import org.pbls.api.Workspace;

/**
 * Fits cooling cycles to the budget.
 *
 * <p>Short pilot cycles come first, each eight times as long as the last, as long as they cost only a few percent of the
 * budget. They solve an easy instance at once, and give a long run a good timetable early. The main cycle then takes
 * what is left. In a run with no end, each cycle is twice as long as the last.
 *
 * <p>Where a pilot ends only a few points above 0, what is left is luck: another short cycle is far likelier to find 0
 * than the same time added to a long one. So such a pilot is repeated, a little longer each time.
 */
final class Cycles {
    private static final long FIRST_SWEEPS = 150;
    private static final int PILOT_GROWTH = 8;
    private static final double MOST_FOR_A_PILOT = 0.04;

    private static final int NEAR_MISS = 6;
    private static final double RETRY_GROWTH = 1.1;

    /** A pilot that the budget cut short has not shown what it can do, so it may miss by more. */
    private static final int NEAR_MISS_IF_CUT = 20;

    private final Workspace workspace;
    private final double share;
    private final double reheat;

    /** The length of a cycle that is counted in sweeps; 0 before the first. */
    private long length;

    /** Whether cycles are now measured by the budget rather than in sweeps. */
    private boolean fitted;

    /** Whether the budget has ever been seen to shrink during a call, as one of time or moves does. */
    private boolean progressedWithin;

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

    void begin() {
        double now = workspace.progress();
        double lastCost = sweeps == 0 ? 0 : now - startProgress;
        startPhase = fitted ? 1 - reheat : 0;
        retry = length > 0 && pilot() && nearMiss();
        if (length == 0) {
            length = FIRST_SWEEPS;
        } else if (retry) {
            length = (long) (RETRY_GROWTH * (double) length);
        } else if (!workspace.bounded()) {
            length *= 2;
        } else if (!fitted && progressedWithin && lastCost * PILOT_GROWTH <= MOST_FOR_A_PILOT) {
            length *= PILOT_GROWTH;
        } else if (progressedWithin) {
            fitted = true;
        } else {
            // Only iterations are limited, so there is nothing to fit a call to.
            length = FIRST_SWEEPS * PILOT_GROWTH;
        }
        sweeps = 0;
        startProgress = now;
        // A pilot is cut to a share of the budget too, since on a large instance even the first may be too long.
        endProgress = fitted ? (now + 1.5 * share >= 1 ? 1 : now + share) : Math.min(1, now + 2 * MOST_FOR_A_PILOT);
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

    boolean pilot() {
        return !fitted && length <= FIRST_SWEEPS * PILOT_GROWTH;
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
        return done >= 1 ? 1 : startPhase + (1 - startPhase) * done;
    }
}
