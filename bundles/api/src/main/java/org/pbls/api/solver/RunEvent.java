package org.pbls.api.solver;

import org.pbls.model.Score;

/**
 * A line in a run's record. Immutable.
 *
 * @param number its position in the record, counted from 1
 * @param kind what sort of thing happened
 * @param text what happened, with the name and bundle version of each component involved
 * @param seconds the run's search time at that moment
 * @param moves the moves priced by then
 * @param best the score of the best timetable then
 */
public record RunEvent(long number, Kind kind, String text, double seconds, long moves, Score best) {
    /** What sort of thing happened. */
    public enum Kind {
        /** A component joined, left or was replaced, or a parameter changed. */
        SWAP,
        /** A component was set aside. */
        FAULT,
        /** The run began or stopped waiting for a component. */
        WAIT
    }
}
