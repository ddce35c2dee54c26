package org.pbls.mpca.collision;

import org.pbls.api.Improver;
import org.pbls.api.Workspace;
import org.pbls.searchkit.BestOfCall;
import org.pbls.searchkit.RoundRobin;

/**
 * MPCA's iteration. It draws a trial from the next neighbourhood in turn. An improvement is absorbed; anything else is
 * put to the judge, and a scattering phase over all the neighbourhoods follows.
 */
public final class Collisions implements Improver {
    /** The description of the parameter for the iterations in one call. */
    public static final String ITERATIONS = "Iterations in one call, at least 1";

    /** The description of the parameter for the length of the scattering phase. */
    public static final String SCATTER = "Moves in a scattering phase, at least 0";

    private final Workspace workspace;
    private final Judge judge;
    private final int iterations;
    private final int scatterMoves;
    private final RoundRobin trials;
    private final RoundRobin scatters;
    private final BestOfCall best;

    /** Works on a workspace. */
    public Collisions(Workspace workspace, Judge judge, int iterations, int scatterMoves) {
        this.workspace = workspace;
        this.judge = judge;
        this.iterations = iterations;
        this.scatterMoves = scatterMoves;
        trials = new RoundRobin(workspace);
        scatters = new RoundRobin(workspace);
        best = new BestOfCall(workspace);
    }

    @Override
    public void improve() {
        best.begin();
        for (int iteration = 0; iteration < iterations && workspace.proceed(); iteration++) {
            judge.beginIteration(iteration, iterations);
            long before = workspace.timetable().cost();
            attempt(trials.next(), judge.trialAllowance(best.penalty()));
            if (workspace.timetable().cost() >= before) {
                scatter();
            }
        }
        best.end();
    }

    private void scatter() {
        for (int move = 0; move < scatterMoves && workspace.proceed(); move++) {
            attempt(scatters.next(), judge.scatterAllowance());
        }
    }

    private void attempt(int neighbourhood, double allowance) {
        boolean taken = workspace.attempt(neighbourhood, allowance);
        judge.observe(taken, taken && best.update());
    }
}
