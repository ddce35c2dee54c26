package org.pbls.api.solver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;

/**
 * When a run ends: at the first of its limits that is reached. A null limit is no limit. Immutable.
 *
 * @param time the search time, without pauses and waits
 * @param moves the moves priced, on all threads together
 * @param iterations the controller's iterations, on all threads together
 */
public record Budget(
        @Nullable Duration time,
        @Nullable Long moves,
        @Nullable Long iterations) {
    /** No limit: the run goes on until it reaches its target or is cancelled. */
    public static final Budget ENDLESS = new Budget(null, null, null);

    /** Refuses a limit that is not above zero, or a time of over 100 years, with an {@link InputException}. */
    public Budget {
        if (time != null && (time.isNegative() || time.isZero() || time.toDays() > 36_525)) {
            throw new InputException("time must be above 0 and at most 100 years");
        }
        requirePositive("moves", moves);
        requirePositive("iterations", iterations);
    }

    /** Returns a limit on time alone. */
    public static Budget ofTime(Duration time) {
        return new Budget(time, null, null);
    }

    /** Returns a limit on moves alone. On one thread, a seed then gives the same timetable on any machine. */
    public static Budget ofMoves(long moves) {
        return new Budget(null, moves, null);
    }

    /** Returns a limit on iterations alone. On one thread, a seed then gives the same timetable on any machine. */
    public static Budget ofIterations(long iterations) {
        return new Budget(null, null, iterations);
    }

    private static void requirePositive(String what, @Nullable Long limit) {
        if (limit != null && limit < 1) {
            throw new InputException(what + " must be at least 1, not " + limit);
        }
    }
}
