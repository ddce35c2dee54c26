package org.pbls.api.solver;

import org.pbls.model.Score;

/**
 * How a run stood at one moment. Immutable.
 *
 * @param state what the run is doing
 * @param detail in words: the phase of a running search, what a waiting one waits for, or why it ended
 * @param best the score of the best timetable so far
 * @param seconds the time spent searching, without pauses and waits
 * @param moves the moves priced, on all threads
 * @param iterations the controller's iterations, on all threads
 * @param progress the share of the budget that is spent, from 0 to 1; 0 in a run that has no end
 * @param lineUp the components that the run has asked for
 */
public record Status(
        State state,
        String detail,
        Score best,
        double seconds,
        long moves,
        long iterations,
        double progress,
        LineUp lineUp) {

    /** What a run is doing. */
    public enum State {
        /** For a server's job: waiting for cores. */
        QUEUED,
        /** Searching. */
        RUNNING,
        /** Held until a component that it needs comes back. */
        WAITING,
        /** Held by a user. */
        PAUSED,
        /** Ended at its target or with its budget spent. */
        DONE,
        /** Ended by a user, or because the solver stopped. */
        CANCELLED,
        /** Ended by a fault of the solver's own, or of a rule. */
        FAILED;

        /** Tells whether the run is over. */
        public boolean ended() {
            return this == DONE || this == CANCELLED || this == FAILED;
        }
    }
}
