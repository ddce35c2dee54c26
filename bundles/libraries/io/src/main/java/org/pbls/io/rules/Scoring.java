package org.pbls.io.rules;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Solver;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.Score;
import org.pbls.model.Use;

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

    public Leeway leeway(Instance instance) {
        return solver.get().leeway(bound(instance));
    }

    /** Returns an instance that is bound, and whose rules have been seen to score a timetable. */
    public Instance tried(Instance instance, Assignment timetable) {
        Instance bound = bound(instance);
        if (!bound.rules().isEmpty()) {
            solver.get().score(bound, timetable);
        }
        return bound;
    }

    /** Like {@link #checked}, if the format shows the score. Any other can be had whatever ails a rule. */
    public Instance forWriting(TimetableFormat format, Instance instance, Assignment timetable) {
        return format.showsScore() ? checked(instance, timetable) : instance;
    }

    /** Like {@link #tried} for a run's instance, whose rules were all there once. */
    public Instance checked(Instance instance, Assignment timetable) {
        if (!instance.bound()) {
            requirePresent(instance.rules().stream().map(Use::rule).toList());
        }
        return tried(instance, timetable);
    }

    /** Refuses a run's rules unless all are there. They were once, so none is mistyped. */
    public void requirePresent(Collection<String> rules) {
        List<String> present = solver.get().components().stream()
                .filter(component -> component.role() == ComponentInfo.Role.RULE)
                .map(ComponentInfo::name)
                .toList();
        for (String rule : rules) {
            if (!present.contains(rule)) {
                throw new InputException(
                        "the rule " + rule + " is missing; deploy or start its bundle, or remove it with swap");
            }
        }
    }
}
