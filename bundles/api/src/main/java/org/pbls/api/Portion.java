package org.pbls.api;

/**
 * The budget that a controller gives to one call of the local search or the construction. The run's own budget always holds
 * too. Immutable.
 */
public final class Portion {
    private final long moves;
    private final double share;
    private final double resumedAt;

    private Portion(long moves, double share, double resumedAt) {
        this.moves = moves;
        this.share = share;
        this.resumedAt = resumedAt;
    }

    /**
     * Allows so many moves.
     *
     * @throws IllegalArgumentException if that is below 1
     */
    public static Portion ofMoves(long moves) {
        if (moves < 1) {
            throw new IllegalArgumentException("a portion needs at least 1 move, not " + moves);
        }
        return new Portion(moves, 0, 0);
    }

    /**
     * Allows a share of the run's whole time or moves, as {@link Workspace#progress} measures it. In a run that limits neither, the
     * component is called once, and decides for itself when to return.
     *
     * @throws IllegalArgumentException unless it is above 0 and at most 1
     */
    public static Portion ofShare(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new IllegalArgumentException("a portion's share must be above 0 and at most 1, not " + share);
        }
        return new Portion(0, share, 0);
    }

    /**
     * Returns the same portion for a timetable that has had a share of its search already, as {@link Workspace#resumedAt} will tell the
     * component. Annealing then heats it only to the temperature of that point.
     *
     * @throws IllegalArgumentException unless it is 0 to 1
     */
    public Portion resumedAt(double spent) {
        if (!(spent >= 0 && spent <= 1)) {
            throw new IllegalArgumentException("the share that is spent must be 0 to 1, not " + spent);
        }
        return new Portion(moves, share, spent);
    }

    /** Returns the share of its search that the timetable has had already. */
    public double resumedAt() {
        return resumedAt;
    }

    /** Returns the moves, or 0 if it is a share. */
    public long moves() {
        return moves;
    }

    /** Returns the share, or 0 if it is in moves. */
    public double share() {
        return share;
    }
}
