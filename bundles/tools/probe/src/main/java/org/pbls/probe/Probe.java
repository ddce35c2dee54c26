package org.pbls.probe;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.InputException;
import org.pbls.api.LocalSearch;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Objective;
import org.pbls.model.Use;
import org.pbls.searchkit.workspace.Frames;

/**
 * Exercises one component on its own, in three passes: one in assert mode, the same again to see whether the seed alone
 * decides what it does, and one to measure its speed and allocation.
 *
 * <p>Thread-safe. The component runs on a thread of its own, so that one that hangs is reported too.
 */
public final class Probe {
    private static final Duration LOOK = Duration.ofMillis(250);

    /** So many looks with no sign of life are a hang. */
    private static final int SILENT_LOOKS = 20;

    private Probe() {}

    /**
     * Probes a component.
     *
     * @param component a {@link Neighbourhood}, {@link LocalSearch}, {@link Controller} or {@link Construction}
     * @param instance one that is bound, if it has rules
     * @param measuring how long to measure speed and allocation; zero skips that pass
     * @throws IllegalArgumentException if the component is none of those
     */
    public static Findings run(
            Object component, Parameters parameters, Instance instance, long seed, Duration measuring)
            throws InterruptedException {
        return run(new Examination(Exercise.of(component, parameters), () -> instance, seed), measuring);
    }

    /**
     * Probes a rule, with the uses that an instance has for its name, or else with one that gives it no arguments. Nothing
     * else is charged for.
     *
     * @param instance need not be bound
     * @param measuring how long to measure speed and allocation; zero skips that pass
     * @throws InputException if a use makes no sense to the rule
     */
    public static Findings rule(String name, Rule rule, Instance instance, long seed, Duration measuring)
            throws InterruptedException {
        List<Use> uses =
                instance.rules().stream().filter(use -> use.rule().equals(name)).toList();
        Instance alone = instance.withRules(
                        uses.isEmpty() ? List.of(Use.builder(instance, name).build()) : uses)
                .with(Objective.PAPER.withWeights(0, 0, 0));
        return run(new Examination(Exercise.ofRule(name), () -> alone.bind(rule::declare), seed), measuring);
    }

    private static Findings run(Examination examination, Duration measuring) throws InterruptedException {
        FutureTask<Findings> task = new FutureTask<>(() -> examination.run(measuring));
        Thread thread = new Thread(task, "pbls probe");
        thread.setDaemon(true);
        thread.start();
        try {
            return watch(task, examination, thread);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new IllegalStateException("the probe itself failed", e.getCause());
        } finally {
            examination.stop();
            task.cancel(true);
        }
    }

    private static Findings watch(FutureTask<Findings> task, Examination examination, Thread thread)
            throws InterruptedException, ExecutionException {
        long heard = -1;
        int silent = 0;
        while (true) {
            try {
                return task.get(LOOK.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                long signs = examination.signsOfLife();
                StackTraceElement[] frames = thread.getStackTrace();
                // Setting up may take long on a large instance, but not within a rule.
                silent = signs == heard && (signs > 0 || Frames.inRule(frames).isPresent()) ? silent + 1 : 0;
                if (silent == SILENT_LOOKS) {
                    return examination.hung(Frames.where(frames));
                }
                heard = signs;
            }
        }
    }
}
