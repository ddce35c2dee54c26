package org.pbls.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.pbls.api.InputException;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Swap;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.Score;

/** The solver itself, free of OSGi: the components that are there, and the runs that follow them. Thread-safe. */
final class Engine implements Solver {
    private final Registry registry = new Registry();
    private final List<SearchRun> runs = new CopyOnWriteArrayList<>();
    private int lastId;

    void add(Provider provider) {
        registry.add(provider);
        runs.forEach(SearchRun::refresh);
    }

    /** Returns once the runs have let go of the service: after a refresh, its class loader can load no more. */
    void remove(Object service) {
        registry.remove(service);
        runs.forEach(SearchRun::refresh);
        runs.forEach(SearchRun::recastAndWait);
    }

    @Override
    public Run start(Instance instance, Request request) {
        request.from().ifPresent(from -> requireShape(instance, from));
        EngineSettings settings = EngineSettings.of(
                new LineUps(registry).of(request, Preset.named(request.preset()).lineUp()));
        // Outside the lock, as it calls the rules.
        Outset outset = Outset.of(instance, request, new RuleBook(registry), settings.hangSecondsFor(instance));
        SearchRun run;
        synchronized (this) {
            run = new SearchRun(lastId + 1, outset, request, registry, runs::remove);
            lastId++;
            // Listed before it is cast, so that it cannot miss a change.
            runs.add(run);
            run.start();
        }
        run.refresh();
        return run;
    }

    @Override
    public Instance bind(Instance instance) {
        return new RuleBook(registry)
                .bind(instance, EngineSettings.USUAL.hangSecondsFor(instance))
                .instance();
    }

    @Override
    public Leeway leeway(Instance instance) {
        Problem problem = new Problem(instance, registry.all(provider -> provider.role == Role.RULE));
        return new RuleBook(registry).leeway(problem, EngineSettings.USUAL.hangSecondsFor(instance));
    }

    @Override
    public Score score(Instance instance, Assignment timetable) {
        Problem problem = new Problem(instance, registry.all(provider -> provider.role == Role.RULE));
        return new RuleBook(registry)
                .score(problem, timetable, EngineSettings.USUAL.hangSecondsFor(instance))
                .score();
    }

    @Override
    public Request resolve(Request request) {
        Preset preset = Preset.named(request.preset());
        LineUp lineUp = new LineUps(registry).of(request, preset.lineUp());
        return preset.complete(request).toBuilder().lineUp(lineUp).build();
    }

    @Override
    public LineUp swapped(LineUp lineUp, Swap swap) {
        return new LineUps(registry).swapped(lineUp, swap);
    }

    @Override
    public List<Run> runs() {
        return List.copyOf(runs);
    }

    @Override
    public List<ComponentInfo> components() {
        return registry.describe();
    }

    @Override
    public List<String> presets() {
        return Preset.names();
    }

    private static void requireShape(Instance instance, Assignment from) {
        try {
            Score.of(instance.withRules(List.of()), from);
        } catch (IllegalArgumentException e) {
            throw new InputException("the timetable to start from is for another instance: " + e.getMessage(), e);
        }
    }
}
