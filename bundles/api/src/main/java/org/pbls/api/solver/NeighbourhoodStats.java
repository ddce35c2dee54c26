package org.pbls.api.solver;

/**
 * What one neighbourhood has done in one run, on all threads. Immutable.
 *
 * @param name the neighbourhood's name
 * @param shake whether it serves as a shake
 * @param active whether it is in use now
 * @param draws how often it was asked for a move
 * @param empty draws that found no move
 * @param infeasible moves refused for a hard constraint; rooms are not checked for a move that costs too much anyway
 * @param accepted moves taken
 * @param improving moves taken that lowered the penalty
 * @param gained the penalty that the improving moves took off
 * @param seconds the time spent on proposing, pricing and applying its moves, estimated from a sample of the draws
 */
public record NeighbourhoodStats(
        String name,
        boolean shake,
        boolean active,
        long draws,
        long empty,
        long infeasible,
        long accepted,
        long improving,
        long gained,
        double seconds) {}
