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
 */
final class Cycles {
    private enum Kind {
        NONE_YET,
        PILOT,
        RETRY,
        /** Finds the first temperature for a run that resumes a main cycle. It stays at phase 0, and so yields nothing. */
        GAUGE,
        /** Is measured by the budget, and not in sweeps. */
        FITTED
    }

    private static final long FIRST_SWEEPS = 150;

    /** Where only iterations are limited, there is nothing to fit a call to. */
    private static final long SWEEPS_PER_ITERATION = 1_200;

    /** The share of the budget that is left at first, within which the pilots must end. */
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

    /** Whether the budget has ever been seen to shrink during a call, as one of time or moves does. */
    private boolean progressedWithin;

    private Kind kind = Kind.NONE_YET;
    private double pilotsEnd;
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
        Kind last = kind;
        if (last == Kind.NONE_YET) {
            pilotsEnd = now + PILOTS * (1 - now);
        }
        kind = next(basins, now + 2 * lastCost <= pilotsEnd);
        length = last == Kind.NONE_YET ? FIRST_SWEEPS : nextLength();
        startPhase = switch (last) {
            case GAUGE -> kind == Kind.FITTED ? resumedPhase() : 0;
            case FITTED -> 1 - reheat;
            default -> 0;
        };
        sweeps = 0;
        startProgress = now;
        endProgress = kind == Kind.FITTED
                ? (now + 1.5 * share >= 1 ? 1 : now + share)
                : Math.min(1, now + Math.max(FIRST_SHARE, 3 * lastCost));
    }

    private Kind next(boolean basins, boolean timeForAPilot) {
        return switch (kind) {
            case NONE_YET -> share >= 1 && resumedPhase() > 0 ? Kind.GAUGE : Kind.PILOT;
            case GAUGE -> progressedWithin ? Kind.FITTED : Kind.PILOT;
            case FITTED -> Kind.FITTED;
            case PILOT, RETRY -> {
                if (nearMiss() && (brief() || (basins && !countsIterations()))) {
                    yield Kind.RETRY;
                }
                yield progressedWithin && !timeForAPilot ? Kind.FITTED : Kind.PILOT;
            }
        };
    }

    private long nextLength() {
        if (kind == Kind.RETRY) {
            return (long) (RETRY_GROWTH * (double) length);
        }
        if (kind == Kind.FITTED) {
            return length;
        }
        return countsIterations() ? SWEEPS_PER_ITERATION : 2 * length;
    }

    private boolean countsIterations() {
        return workspace.bounded() && !progressedWithin;
    }

    private double resumedPhase() {
        return (workspace.resumedAt() - PILOTS) / (1 - PILOTS);
    }

    private boolean nearMiss() {
        return workspace.timetable().cost() <= (sweeps < length ? NEAR_MISS_IF_CUT : NEAR_MISS);
    }

    /** Tells whether this cycle repeats a near miss, and so should not start from the same timetable. */
    boolean retry() {
        return kind == Kind.RETRY;
    }

    /** Tells whether this is the one main cycle, through which all threads go at about the same pace. */
    boolean takesTheRest() {
        return kind == Kind.FITTED && share >= 1;
    }

    double startPhase() {
        return startPhase;
    }

    /** Tells whether this cycle will end so soon that nobody need wait for its result. */
    boolean brief() {
        return kind != Kind.FITTED && length <= SWEEPS_PER_ITERATION;
    }

    /** Counts a sweep, and returns how far the cycle has come, from 0 to 1. */
    double advance() {
        double spent = workspace.progress() - startProgress;
        progressedWithin |= spent > 0;
        sweeps++;
        double done = endProgress > startProgress ? spent / (endProgress - startProgress) : 1;
        if (kind != Kind.FITTED) {
            done = Math.max(done, (double) sweeps / (double) length);
        }
        if (done >= 1) {
            return 1;
        }
        return kind == Kind.GAUGE ? 0 : startPhase + (1 - startPhase) * done;
    }
}
