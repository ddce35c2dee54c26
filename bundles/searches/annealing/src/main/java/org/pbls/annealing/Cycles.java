package org.pbls.annealing;

import org.pbls.api.Workspace;

/**
 * Fits cooling cycles to the budget.
 *
 * <p>Short pilot cycles come first, each eight times as long as the last, as long as they cost only a few percent of the
 * budget. They solve an easy instance at once, and give a long run a good timetable early. The main cycle then takes
 * what is left. In a run with no end, each cycle is twice as long as the last.
 */
final class Cycles {
    private static final long FIRST_SWEEPS = 150;
    private static final int PILOT_GROWTH = 8;
    private static final double MOST_FOR_A_PILOT = 0.04;

    private final Workspace workspace;
    private final double share;
    private final double reheat;

    /** The length of a cycle that is counted in sweeps; 0 before the first. */
    private long length;

    /** Whether cycles are now measured by the budget rather than in sweeps. */
    private boolean fitted;

    /** Whether the budget has ever been seen to shrink during a call, as one of time or moves does. */
    private boolean progressedWithin;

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
        if (length == 0) {
            length = FIRST_SWEEPS;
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
        endProgress = fitted ? (now + 1.5 * share >= 1 ? 1 : now + share) : now + 2 * MOST_FOR_A_PILOT;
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
