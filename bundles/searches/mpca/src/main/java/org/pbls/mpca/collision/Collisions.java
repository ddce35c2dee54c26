package org.pbls.mpca.collision;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.pbls.api.Improver;
import org.pbls.api.Parameters;
import org.pbls.api.Workspace;
import org.pbls.api.kit.BestOfCall;
import org.pbls.api.kit.RoundRobin;

/**
 * MPCA's iteration. It draws a trial from the next neighbourhood in turn. An improvement is absorbed; anything else is
 * put to the judge, and a scattering phase over all the neighbourhoods follows.
 */
public final class Collisions implements Improver {
    /** The iteration's parameters, for the searches that use it to declare. */
    public @interface Settings {
        @AttributeDefinition(description = "Iterations in one call, at least 1", min = "1")
        int iterations() default 10;

        @AttributeDefinition(description = "Moves in a scattering phase, at least 0", min = "0")
        int scatter() default 10_000;
    }

    private final Workspace workspace;
    private final Judge judge;
    private final int iterations;
    private final int scatterMoves;
    private final RoundRobin trials;
    private final RoundRobin scatters;
    private final BestOfCall best;

    /** Works on a workspace, with a search's values for the {@link Settings}. */
    public Collisions(Workspace workspace, Judge judge, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        this.workspace = workspace;
        this.judge = judge;
        iterations = settings.iterations();
        scatterMoves = settings.scatter();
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
