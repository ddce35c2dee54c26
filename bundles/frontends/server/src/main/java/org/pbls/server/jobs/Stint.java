package org.pbls.server.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Status;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/**
 * One run of the engine on behalf of a job. A job has another after each restart.
 *
 * @param run the engine's run
 * @param before how the job stood when it began
 * @param earlier what the job had done by then
 */
record Stint(Run run, Standing before, History earlier) {
    /**
     * A job at one moment, in full.
     *
     * @param standing its state and score
     * @param timetable the timetable that has that score
     * @param history what it has done
     */
    record Snapshot(Standing standing, Assignment timetable, History history) {}

    /** A rule of the job is there, but fails, hangs or refuses its use. */
    static final class FaultyRule extends RuntimeException {
        private static final long serialVersionUID = 1L;

        FaultyRule(InputException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** Starts from the job's saved timetable, with what is left of its budget. */
    static Stint start(int id, Standing standing, Budget left, JobStore store, Solver solver, Settings settings) {
        // This first, as a missing component is tried again and again.
        Request resolved = solver.resolve(withoutStaleSettings(standing, solver));
        StoredRules.requirePresent(standing, solver);
        Assignment timetable = store.timetable(id);
        Instance instance = tried(store.instance(id), timetable, standing, solver);
        // The limits may have been others when the job came.
        Footprint.require(instance, resolved.threads().orElse(1), settings);
        History history = store.history(id);
        // Until a job has a timetable that keeps every rule, its search has not begun to cool.
        double spent = standing.status().best().feasible() ? standing.status().progress() : 0;
        Request request = resolved.toBuilder()
                .budget(left)
                .from(timetable)
                .resumedAt(spent)
                .build();
        Run run = solver.start(instance, request);
        return new Stint(
                run, standing, standing.status().moves() > 0 ? history.restartedAt(standing.status()) : history);
    }

    /** Tells a faulty rule from a missing one, which costs nothing to look for again. */
    private static Instance tried(Instance instance, Assignment timetable, Standing standing, Solver solver) {
        try {
            return new Scoring(() -> solver).tried(instance, timetable);
        } catch (InputException e) {
            StoredRules.requirePresent(standing, solver);
            throw new FaultyRule(e);
        }
    }

    /** A component that was swapped out and then undeployed leaves its settings behind, and they would be refused. */
    private static Request withoutStaleSettings(Standing standing, Solver solver) {
        LineUp old = standing.status().lineUp();
        Set<String> known =
                solver.components().stream().map(ComponentInfo::name).collect(Collectors.toSet());
        Map<String, String> settings = new HashMap<>(old.settings());
        settings.keySet()
                .removeIf(key -> !key.startsWith("engine.") && !known.contains(key.substring(0, key.indexOf('.'))));
        LineUp lineUp = new LineUp(
                old.construction(), old.controller(), old.search(), old.neighbourhoods(), old.shakes(), settings);
        return standing.request().toBuilder().lineUp(lineUp).build();
    }

    Snapshot snapshot() {
        // In this order, a run that is seen to have ended has its final timetable.
        Status status = run.status();
        Solution best = run.best();
        return new Snapshot(before.after(status, best.score()), best.timetable(), earlier.after(run, before.status()));
    }

    double seconds() {
        return before.status().seconds() + run.status().seconds();
    }
}
