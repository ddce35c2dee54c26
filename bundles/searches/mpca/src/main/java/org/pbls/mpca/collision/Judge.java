package org.pbls.mpca.collision;

/** Decides which moves {@link Collisions} takes, by naming the highest price that it would accept. */
public interface Judge {
    /** Begins an iteration. The first of a call is number 0. */
    default void beginIteration(int number, int iterations) {}

    /** Returns the allowance for an iteration's trial, given the penalty of the best timetable of this call. */
    double trialAllowance(int bestPenalty);

    /** Returns the allowance for a move of the scattering phase. */
    double scatterAllowance();

    /** Learns what became of a move. */
    default void observe(boolean taken, boolean newBest) {}
}
