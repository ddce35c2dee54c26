package org.pbls.engine;

import java.util.concurrent.atomic.AtomicLong;
import org.pbls.api.solver.Budget;

/** Measures a run against its budget. Thread-safe. */
final class Meter {
    private static final long NO_LIMIT = Long.MAX_VALUE;

    /** Threads take moves from the budget in lots, so that they seldom touch shared memory. */
    private static final int LOT = 4_096;

    private final long nanoLimit;
    private final long moveLimit;
    private final long iterationLimit;
    private final AtomicLong movesClaimed = new AtomicLong();
    private final AtomicLong movesDone = new AtomicLong();
    private final AtomicLong iterations = new AtomicLong();

    private long nanosBefore;
    private long runningSince;
    private boolean running;

    Meter(Budget budget) {
        nanoLimit = budget.time() == null ? NO_LIMIT : budget.time().toNanos();
        moveLimit = budget.moves() == null ? NO_LIMIT : budget.moves();
        iterationLimit = budget.iterations() == null ? NO_LIMIT : budget.iterations();
    }

    synchronized void setRunning(boolean on) {
        nanosBefore = nanos();
        runningSince = System.nanoTime();
        running = on;
    }

    synchronized long nanos() {
        return nanosBefore + (running ? System.nanoTime() - runningSince : 0);
    }

    double seconds() {
        return nanos() / 1e9;
    }

    long moves() {
        return movesDone.get();
    }

    long iterations() {
        return iterations.get();
    }

    boolean timeIsUp() {
        return nanos() >= nanoLimit;
    }

    /** Returns how many more moves the calling thread may make; 0 once there are none left. */
    long claimMoves() {
        long before = movesClaimed.getAndUpdate(claimed -> claimed + Math.min(LOT, moveLimit - claimed));
        return Math.min(LOT, moveLimit - before);
    }

    void addMoves(long moves) {
        movesDone.addAndGet(moves);
    }

    /** Counts the start of an iteration, or returns false if there is none left. */
    boolean claimIteration() {
        return iterations.getAndUpdate(done -> done < iterationLimit ? done + 1 : done) < iterationLimit;
    }

    boolean bounded() {
        return nanoLimit != NO_LIMIT || moveLimit != NO_LIMIT || iterationLimit != NO_LIMIT;
    }

    /** Whether the budget can run out within an iteration, or before the first. */
    boolean limitsTimeOrMoves() {
        return nanoLimit != NO_LIMIT || moveLimit != NO_LIMIT;
    }

    /** Returns the share of the budget that is spent. */
    double progress() {
        double share = iterationLimit == NO_LIMIT ? 0 : (double) iterations() / (double) iterationLimit;
        return Math.max(share, progressInTimeOrMoves(0));
    }

    /**
     * Returns the share of the time or the moves that is spent. Only the limits that were set count, so that time never
     * touches a run with a budget of moves. Iterations do not: a search that waited for them to run out could not end.
     *
     * @param unreported the caller's moves that have not been added yet
     */
    double progressInTimeOrMoves(long unreported) {
        double share = nanoLimit == NO_LIMIT ? 0 : (double) nanos() / (double) nanoLimit;
        if (moveLimit != NO_LIMIT) {
            share = Math.max(share, (double) (moves() + unreported) / (double) moveLimit);
        }
        return Math.min(1, share);
    }
}
