package org.pbls.annealing;

import java.util.stream.DoubleStream;
import org.pbls.api.Workspace;

/**
 * By how much moves raise the penalty. Rules have any weights, so this is measured.
 *
 * @param small a step that nineteen in twenty exceed
 * @param usual one that three in four exceed, as most moves break several things at once
 */
record StepSizes(double small, double usual) {
    private static final int DRAWS = 4_000;
    private static final double MOST_OF_THE_BUDGET = 0.1;

    /** Draws moves without taking any. It leaves required rules free of charge, and absences forbidden. */
    static StepSizes of(Workspace workspace) {
        workspace.setRulePrice(0);
        AbsencePrices.forbid(workspace);
        DoubleStream.Builder rises = DoubleStream.builder();
        double until = workspace.progress() + MOST_OF_THE_BUDGET;
        for (int draw = 0; draw < DRAWS && workspace.progress() < until && workspace.proceed(); draw++) {
            rises.add(workspace.draw(workspace.pick()));
        }
        // Any larger price has an absence in it.
        double[] steps = rises.build()
                .filter(rise -> rise >= 1 && rise < Integer.MAX_VALUE)
                .sorted()
                .toArray();
        return steps.length == 0
                ? new StepSizes(1, 1)
                : new StepSizes(steps[steps.length / 20], steps[steps.length / 4]);
    }
}
