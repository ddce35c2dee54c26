package org.pbls.io.rules;

import java.util.function.Supplier;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Solver;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;

/**
 * Calls rules through the solver, which names one that is missing, fails or hangs. An instance that has no rules does
 * without the solver.
 */
public record Scoring(Supplier<Solver> solver) {
    public Instance bound(Instance instance) {
        return instance.bound() ? instance : solver.get().bind(instance);
    }

    public Score score(Instance instance, Assignment timetable) {
        return instance.rules().isEmpty()
                ? Score.of(instance, timetable)
                : solver.get().score(bound(instance), timetable);
    }

    /** Returns an instance that is bound, and whose rules have been seen to score a timetable. */
    public Instance tried(Instance instance, Assignment timetable) {
        Instance bound = bound(instance);
        if (!bound.rules().isEmpty()) {
            solver.get().score(bound, timetable);
        }
        return bound;
    }

    /** Like {@link #tried}, as a format may show the score. A .sln does not, and so can be had whatever ails a rule. */
    public Instance forWriting(TimetableFormat format, Instance instance, Assignment timetable) {
        return format.extension().equals("sln") ? instance : tried(instance, timetable);
    }
}
