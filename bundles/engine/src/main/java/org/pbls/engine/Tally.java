package org.pbls.engine;

import org.pbls.api.solver.NeighbourhoodStats;

/** Counts what became of one neighbourhood's draws. Not thread-safe. */
final class Tally {
    long draws;
    long empty;
    long infeasible;
    long accepted;
    long improving;
    long gained;
    long nanos;

    /** Adds these counts to a total, and starts them again from 0. */
    void drainInto(Tally total) {
        total.draws += draws;
        total.empty += empty;
        total.infeasible += infeasible;
        total.accepted += accepted;
        total.improving += improving;
        total.gained += gained;
        total.nanos += nanos;
        draws = 0;
        empty = 0;
        infeasible = 0;
        accepted = 0;
        improving = 0;
        gained = 0;
        nanos = 0;
    }

    NeighbourhoodStats toStats(String name, boolean shake, boolean active) {
        double seconds = Math.max(0, nanos) / 1e9;
        return new NeighbourhoodStats(
                name, shake, active, draws, empty, infeasible, accepted, improving, gained, seconds);
    }
}
