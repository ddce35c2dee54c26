package org.pbls.experiments;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Status;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.model.Instance;

/** Runs trials on our own solver. Thread-safe. */
final class SolverTrials {
    private static final Duration TICK = Duration.ofMillis(25);

    /** The CPU time that a thread may lose to starting and ending. */
    private static final Duration SLACK = Duration.ofMillis(100);

    private static final double WARM_UP_SECONDS = 2;

    private final Solver solver;
    private final BooleanSupplier stopped;

    SolverTrials(Solver solver, BooleanSupplier stopped) {
        this.solver = solver;
        this.stopped = stopped;
    }

    /** Has the JVM compile a line-up, so that its first timed run is not the slowest. */
    void warmUp(Contender contender, Instance instance) throws InterruptedException {
        double seconds = Math.min(WARM_UP_SECONDS, contender.seconds().orElseThrow());
        Budget budget = Budget.ofTime(Duration.ofNanos((long) (seconds * 1e9)));
        finish(solver.start(
                instance,
                contender.request().toBuilder()
                        .label("warm-up")
                        .budget(budget)
                        .threads(1)
                        .build()));
    }

    /** Returns nothing for a run that the user stopped. */
    Optional<Outcome> run(Trial trial, Instance instance) throws InterruptedException {
        Request request = trial.contender().request().toBuilder()
                .label(trial.toString())
                .seed(trial.seed())
                .build();
        Map<String, String> parameters = parametersOf(request);
        Run run = solver.start(instance, request);
        // The first call turns measuring on.
        run.cpuUse();
        finish(run);
        Figures record = RunFigures.of(run)
                .put("parameters", parameters)
                .put("bundles", trial.contender().bundles())
                .put("statistics", RunFigures.statistics(run))
                .put("trace", RunFigures.trace(run));
        // With a budget of moves alone, a slow run ends just as a fast one.
        if (trial.contender().seconds().isPresent()) {
            Starvation.judge(record, run.cpuUse(), Runtime.getRuntime().availableProcessors(), SLACK);
        }
        Outcome outcome = new Outcome(record, run.best().timetable());
        if (!run.events().isEmpty()) {
            // The solver carries on with a stand-in, but that is not the line-up under test.
            return Optional.of(outcome.failed(run.events().get(0).text()));
        }
        return run.status().state() == Status.State.CANCELLED ? Optional.empty() : Optional.of(outcome);
    }

    private void finish(Run run) throws InterruptedException {
        try (run) {
            while (!run.await(TICK)) {
                if (stopped.getAsBoolean() || !run.events().isEmpty()) {
                    return;
                }
            }
        }
    }

    /** Defaults included, as a later version may have others. */
    private Map<String, String> parametersOf(Request request) {
        List<String> used = Contender.componentsOf(request);
        Map<String, String> values = new TreeMap<>();
        for (ComponentInfo component : solver.components()) {
            if (!component.shadowed() && used.contains(component.name())) {
                component.parameters().forEach(p -> values.put(component.name() + "." + p.name(), p.defaultValue()));
            }
        }
        values.putAll(request.settings());
        return values;
    }
}
