package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Worker;
import org.pbls.api.Workspace;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;
import org.pbls.testkit.PlainWorkspace;

/** An engine with small components of its own under the names that the presets use. */
final class Rig implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Six students with 41 events each: the last slots cannot be avoided, so no run reaches its target. */
    static final Instance INSTANCE = crowded();

    final Engine engine = new Engine();
    final List<Provider> providers = new ArrayList<>();
    private final Map<String, Object> services = new HashMap<>();
    private long ids;

    Rig() {
        add("three-phase", Role.CONSTRUCTION, (Construction) Rig::firstFit);
        add("pbls", Role.CONTROLLER, (Controller) parameters -> Worker::improve);
        addSearch("mpca-arda", descent());
        addNeighbourhood("ns1", PlainWorkspace.randomMoves());
    }

    static LocalSearch descent() {
        return new LocalSearch() {
            @Override
            public Improver open(Workspace workspace, Parameters parameters) {
                return () -> {
                    for (int i = 0; i < 500 && workspace.proceed(); i++) {
                        workspace.attempt(workspace.pick(), 1);
                    }
                };
            }
        };
    }

    /** Returns a neighbourhood that is a new object each time, as a service of an updated bundle is. */
    static Neighbourhood from(MoveSource source) {
        return (timetable, random, parameters) -> source;
    }

    static Request.Builder request() {
        return Request.builder().preset("paper").budget(Budget.ENDLESS);
    }

    static void eventually(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("the condition never held")
                    .isPositive();
            LockSupport.parkNanos(1_000_000);
        }
    }

    static void goesOn(Run run) {
        long moves = run.status().moves();
        eventually(() -> run.status().moves() > moves + 10_000);
    }

    static List<String> texts(Run run, RunEvent.Kind kind) {
        return run.events().stream()
                .filter(e -> e.kind() == kind)
                .map(RunEvent::text)
                .toList();
    }

    static NeighbourhoodStats row(Run run, String name) {
        return run.neighbourhoodStats().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    void addSearch(String name, LocalSearch search) {
        add(name, Role.SEARCH, search);
    }

    void addNeighbourhood(String name, Neighbourhood neighbourhood) {
        add(name, Role.NEIGHBOURHOOD, neighbourhood);
    }

    void add(String name, Role role, Object service) {
        add(name, role, service, 0);
    }

    void add(String name, Role role, Object service, int ranking) {
        long id = ++ids;
        services.put(name, service);
        List<ParameterSpec> parameters = List.of(ParameterSpec.number("level", 1, 0, "A level"));
        providers.add(new Provider(
                name,
                role,
                "",
                1,
                service,
                new Provider.Origin(id, ranking, id, "test", "1.0." + id),
                () -> parameters));
        engine.add(providers.get(providers.size() - 1));
    }

    void remove(String name) {
        providers.removeIf(provider -> provider.name.equals(name));
        engine.remove(services.remove(name));
    }

    Run start(Request.Builder request) {
        return engine.start(INSTANCE, request.build());
    }

    /** Starts a run, and returns once it is past its construction. */
    Run searching(Request.Builder request) {
        Run run = start(request);
        eventually(() -> run.status().iterations() > 0);
        return run;
    }

    Run finish(Request.Builder request) throws InterruptedException {
        Run run = start(request);
        assertThat(run.await(PATIENCE)).as("the run ended").isTrue();
        return run;
    }

    @Override
    public void close() {
        engine.runs().forEach(Run::close);
    }

    static void firstFit(Workspace workspace, Parameters parameters) {
        Move move = new Move();
        TimetableView timetable = workspace.timetable();
        for (int event = 0; event < timetable.instance().events(); event++) {
            for (int slot = 0; slot < 45 && timetable.slotOf(event) == NONE && workspace.proceed(); slot++) {
                workspace.attempt(move.clear().toSlot(event, slot), 0);
            }
        }
    }

    private static Instance crowded() {
        InstanceBuilder builder = Instance.builder(6 * 41, 6, 0, 6);
        for (int student = 0; student < 6; student++) {
            builder.capacity(student, 1);
            for (int i = 0; i < 41; i++) {
                builder.enrol(student, 41 * student + i);
            }
        }
        return builder.build();
    }
}
