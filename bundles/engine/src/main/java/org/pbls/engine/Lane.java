package org.pbls.engine;

import org.jspecify.annotations.Nullable;
import org.pbls.api.MoveSource;
import org.pbls.model.MalformedMoveException;

/** One neighbourhood on one search thread: its open source of moves, and its counts. */
final class Lane {
    /** The source of a neighbourhood that has failed. */
    static final MoveSource SILENT = move -> false;

    /** A slip or two is only counted as infeasible. */
    private static final int MALFORMED_LIMIT = 10;

    final Seat seat;
    final Tally counts = new Tally();
    final Tally total;
    MoveSource source = SILENT;

    /** The seat's, unless the controller has set another. Each local search starts with it. */
    double baseWeight;

    /** The base, unless the local search has set another. */
    double weight;

    /** Draws left until the next one that is timed. */
    int untimed;

    private int malformed;
    private @Nullable String firstMalformed;

    Lane(Seat seat, Tally total) {
        this.seat = seat;
        this.total = total;
        baseWeight = seat.weight;
        weight = baseWeight;
    }

    double weight() {
        return MoveSource.IDLE.equals(source) ? 0 : weight;
    }

    /** Counts a malformed move. Returns the complaint once there have been too many, and until then null. */
    @Nullable
    String noteMalformed(MalformedMoveException fault) {
        if (firstMalformed == null) {
            firstMalformed = fault.getMessage();
        }
        return ++malformed < MALFORMED_LIMIT
                ? null
                : "keeps proposing malformed moves, the first with " + firstMalformed;
    }
}
