package org.pbls.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Solver;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.rules.Scoring;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** Runs trials on this machine, as many at once as its cores hold, and stores each as it ends. For one use. */
public final class LocalRunner {
    private static final long TICK_MILLIS = 200;

    /** A trial has ended: with a result, with a fault of ours, or with neither if it was stopped. */
    private record Ended(Trial trial, Optional<Result> result, Optional<RuntimeException> fault) {}

    private final Store store;
    private final Policy policy;
    private final Formats formats;
    private final Scoring scoring;
    private final Watcher watcher;
    private final SolverTrials solver;
    private final ProgramTrials programs;
    private final Map<String, Instance> instances = new ConcurrentHashMap<>();
    private final BlockingQueue<Ended> ended = new LinkedBlockingQueue<>();
    private volatile @Nullable RuntimeException fault;

    public LocalRunner(Order order, Solver solver, Formats formats, Watcher watcher) {
        this.store = order.store();
        this.policy = order.policy();
        this.formats = formats;
        this.scoring = new Scoring(() -> solver);
        this.watcher = watcher;
        this.solver = new SolverTrials(solver, this::stopped);
        this.programs = new ProgramTrials(store, formats, scoring, this::stopped);
    }

    /** Runs those of some trials that are due. A trial takes a core for each of its threads. */
    public void run(List<Trial> trials, int cores) throws InterruptedException {
        Outlook outlook = new Outlook(trials);
        store.lasting(trials, policy).forEach(outlook::add);
        Deque<Trial> waiting = new ArrayDeque<>(
                trials.stream().filter(trial -> store.isDue(trial, policy)).toList());
        watcher.note(outlook.line(cores) + " on " + Text.plural(cores, "core"));
        warmUp(waiting);
        int busy = 0;
        while (busy > 0 || (!waiting.isEmpty() && !stopped())) {
            while (!waiting.isEmpty()
                    && !stopped()
                    && (busy == 0 || busy + waiting.element().contender().threads() <= cores)) {
                Trial trial = waiting.remove();
                busy += trial.contender().threads();
                new Thread(() -> attempt(trial), "pbls trial").start();
            }
            watcher.progress(outlook.line(cores));
            Ended last = ended.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
            if (last != null) {
                busy -= last.trial().contender().threads();
                last.fault().ifPresent(thrown -> fault = thrown);
                last.result().ifPresent(result -> {
                    outlook.add(result);
                    watcher.note("[" + outlook.line(cores) + "] " + result.summary());
                });
            }
        }
        RuntimeException thrown = fault;
        if (thrown != null) {
            throw thrown;
        }
    }

    private boolean stopped() {
        return fault != null || watcher.stopRequested();
    }

    /** On each line-up's largest instance, as a small one may be solved at once. */
    private void warmUp(Collection<Trial> trials) throws InterruptedException {
        for (Contender contender : store.experiment().contenders()) {
            Optional<Instance> largest = trials.stream()
                    .filter(trial -> trial.contender().name().equals(contender.name()))
                    .filter(trial ->
                            contender.program() == null && contender.seconds().isPresent())
                    .map(this::instanceOf)
                    .max(Comparator.comparingInt(Instance::events));
            if (largest.isPresent() && !stopped()) {
                watcher.progress("warming up " + contender.name());
                solver.warmUp(contender, largest.get());
            }
        }
    }

    private void attempt(Trial trial) {
        Optional<Result> result = Optional.empty();
        RuntimeException thrown = new IllegalStateException(trial + " ended with an error of the JVM");
        try {
            result = runAndStore(trial);
            thrown = null;
        } catch (IOException e) {
            thrown = new InputException(trial + " cannot be run: " + Formats.reason(e), e);
        } catch (InterruptedException e) {
            thrown = new IllegalStateException(e);
        } catch (RuntimeException e) {
            thrown = e;
        } finally {
            ended.add(new Ended(trial, result, Optional.ofNullable(thrown)));
        }
    }

    private Optional<Result> runAndStore(Trial trial) throws IOException, InterruptedException {
        if (!store.isDue(trial, policy)) {
            // Another process has made it meanwhile.
            return store.results(List.of(trial)).stream().findFirst();
        }
        Instance instance = instanceOf(trial);
        Program program = trial.contender().program();
        return (program == null ? solver.run(trial, instance) : programs.run(trial, program, instance)).map(outcome -> {
            store.forget(trial);
            Assignment timetable = outcome.timetable();
            if (timetable != null) {
                Path file = store.fileOf(trial, "sln");
                OutputFile.replace(file, out -> formats.forTimetable(file).write(instance, timetable, out));
            }
            return store.commit(trial, outcome.record());
        });
    }

    private Instance instanceOf(Trial trial) {
        return instances.computeIfAbsent(
                trial.subject().file(),
                file -> store.experiment().rules().read(formats, store.instance(trial.subject()), scoring));
    }
}
