package org.pbls.probe;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.LocalSearch;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
import org.pbls.searchkit.workspace.Frames;

/**
 * Exercises one component on its own, in three passes: one in assert mode, the same again to see whether the seed alone
 * decides what it does, and one to measure its speed and allocation.
 *
 * <p>Thread-safe. The component runs on a thread of its own, so that one that hangs is reported too.
 */
public final class Probe {
    private static final Duration SILENCE = Duration.ofSeconds(5);

    private Probe() {}

    /**
     * Probes a component.
     *
     * @param component a {@link Neighbourhood}, {@link LocalSearch}, {@link Controller} or {@link Construction}
     * @param measuring how long to measure speed and allocation; zero skips that pass
     * @throws IllegalArgumentException if the component is none of those
     */
    public static Findings run(
            Object component, Parameters parameters, Instance instance, long seed, Duration measuring)
            throws InterruptedException {
        Examination examination = new Examination(Exercise.of(component, parameters), instance, seed);
        FutureTask<Findings> task = new FutureTask<>(() -> examination.run(measuring));
        Thread thread = new Thread(task, "pbls probe");
        thread.setDaemon(true);
        thread.start();
        try {
            return watch(task, examination, thread);
        } catch (ExecutionException e) {
            throw new IllegalStateException("the probe itself failed", e.getCause());
        } finally {
            examination.stop();
            task.cancel(true);
        }
    }

    private static Findings watch(FutureTask<Findings> task, Examination examination, Thread thread)
            throws InterruptedException, ExecutionException {
        long heard = -1;
        while (true) {
            try {
                return task.get(SILENCE.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                long signs = examination.signsOfLife();
                if (signs == heard && signs > 0) {
                    return examination.hung(Frames.where(thread.getStackTrace()));
                }
                heard = signs;
            }
        }
    }
}
