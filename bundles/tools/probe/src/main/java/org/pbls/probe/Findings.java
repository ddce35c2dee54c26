package org.pbls.probe;

import java.util.List;

/**
 * What a {@link Probe} found. Immutable.
 *
 * @param faults what is wrong, a line each with the first offending move; empty for a sound component
 * @param moves the moves checked in assert mode
 * @param empty those of them for which the draw found nothing
 * @param infeasible those that would have broken a hard constraint
 * @param accepted those that were taken
 * @param malformed those that meant nothing
 * @param costly those after which the timetable had a penalty or broke a rule; for a rule, that counts its costs alone
 * @param repeatable whether a second pass with the same seed made the same moves; false if there was none
 * @param bytesPerMove the memory allocated per move once warm; 0 if a fault prevented measuring it
 * @param movesPerSecond the speed once warm, with assert mode off; 0 if a fault prevented measuring it
 */
public record Findings(
        List<String> faults,
        long moves,
        long empty,
        long infeasible,
        long accepted,
        long malformed,
        long costly,
        boolean repeatable,
        double bytesPerMove,
        double movesPerSecond) {

    /** Copies the list. */
    public Findings {
        faults = List.copyOf(faults);
    }

    /** With no move that was costly. */
    public Findings(
            List<String> faults,
            long moves,
            long empty,
            long infeasible,
            long accepted,
            long malformed,
            boolean repeatable,
            double bytesPerMove,
            double movesPerSecond) {
        this(faults, moves, empty, infeasible, accepted, malformed, 0, repeatable, bytesPerMove, movesPerSecond);
    }
}
