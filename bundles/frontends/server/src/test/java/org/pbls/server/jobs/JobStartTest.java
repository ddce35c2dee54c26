package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Status.State;
import org.pbls.api.solver.Swap;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.model.Use;
import org.pbls.server.store.StoreFolder;

/** Starts the job that release 1 left running. */
class JobStartTest {
    private static final long AMPLE_HEAP = 1L << 30;

    private final List<String> log = new ArrayList<>();
    private final Path data;
    private final JobStore store;
    private final List<Request> starts = new ArrayList<>();
    private int deployments;

    JobStartTest(@TempDir Path data) throws IOException {
        this.data = data;
        try (ZipFile zip = new ZipFile(MigrationTest.FIXTURE.toFile())) {
            Files.copy(zip.getInputStream(zip.getEntry("jobs.mv.db")), data.resolve("jobs.mv.db"));
        }
        store = new JobStore(new StoreFolder(data), () -> {}, line -> {});
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aJobThatLacksMemorySaysSoAndStandsAside() {
        Supplier<Solver> solver = solverThat(() -> {
            throw new OutOfMemoryError();
        });
        Job tooLarge = jobWith(2 << 20, solver);
        tooLarge.start(solver);
        assertThat(starts).isEmpty();
        assertThat(tooLarge.status().detail()).contains("cannot start", "jobMegabytes");
        assertThat(tooLarge.wantsCores()).isFalse();

        Job starved = jobWith(AMPLE_HEAP, solver);
        starved.start(solver);
        starved.start(solver);
        assertThat(starts).hasSize(1);
        assertThat(starved.status().state()).isEqualTo(State.WAITING);
        assertThat(starved.trouble().orElseThrow()).contains("memory ran out");
        assertThat(log).hasSize(2).allMatch(line -> line.startsWith("job 2 is waiting"));

        starved.resume();
        assertThat(starved.wantsCores()).isTrue();
        assertThat(starved.trouble()).isEmpty();
    }

    @Test
    void itsSearchIsToldHowMuchOfTheBudgetIsSpent() {
        double spent = store.standing(2).orElseThrow().status().progress();
        Supplier<Solver> solver = solverThat(() -> {
            throw new OutOfMemoryError();
        });

        jobWith(AMPLE_HEAP, solver).start(solver);

        assertThat(spent).isPositive();
        assertThat(starts).extracting(Request::resumedAt).containsExactly(spent);
    }

    @Test
    void aRunningJobIsReadWithoutTheStoreFromItsFirstMoment() {
        Supplier<Solver> solver = solverThat(() -> standIn(Run.class, (run, method, arguments) -> {
            new CountDownLatch(1).await();
            return false;
        }));
        Job job = jobWith(AMPLE_HEAP, solver);
        job.start(solver);
        store.close();

        assertThat(job.figures().toJson()).contains("running");
        assertThat(job.events()).isNotEmpty();
    }

    @Test
    void aJobWhoseRuleIsMissingWaitsAndSaysSo() {
        Standing stored = store.standing(2).orElseThrow();
        Score ruled = new Score(0, 0, 0, 0, 0, 0, 3, 0, 0, Map.of("gaps", 3), Map.of());
        store.save(2, stored.with(stored.status().lineUp(), ruled));
        Supplier<Solver> solver = solverThat(() -> {
            throw new AssertionError("it started without its rule");
        });
        Job job = jobWith(AMPLE_HEAP, solver);

        job.start(solver);

        assertThat(job.status().state()).isEqualTo(State.WAITING);
        assertThat(job.status().detail()).contains("the rule gaps is missing");
        assertThat(job.wantsCores()).isTrue();
    }

    @Test
    void aJobWhoseRuleIsFaultyWaitsForAnotherBundleOrASwap() {
        Instance plain = store.instance(2);
        Standing stored = store.standing(2).orElseThrow();
        Instance ruled = plain.withRules(List.of(Use.builder(plain, "gaps").build()));
        store.save(2, stored, store.timetable(2), store.history(2), Optional.of(ruled));
        Supplier<Solver> solver = () -> standIn(Solver.class, (self, method, arguments) -> switch (method.getName()) {
            case "resolve", "swapped" -> arguments[0];
            case "bind" -> throw new InputException("the rule gaps hung");
            default -> List.of();
        });
        Job job = jobWith(AMPLE_HEAP, solver);

        job.start(solver);
        assertThat(job.status().state()).isEqualTo(State.WAITING);
        assertThat(job.status().detail()).contains("the rule gaps hung");
        assertThat(job.wantsCores()).isFalse();

        deployments++;
        assertThat(job.wantsCores()).isTrue();
        job.start(solver);
        assertThat(job.wantsCores()).isFalse();

        job.swap(Swap.toSearch("arda"));
        assertThat(job.wantsCores()).isTrue();
    }

    private Job jobWith(long heap, Supplier<Solver> solver) {
        return new Jobs(
                        store,
                        solver,
                        () -> List.of(deployments),
                        Settings.in(data.resolve("settings"), 1, heap),
                        log::add)
                .job(2)
                .orElseThrow();
    }

    private Supplier<Solver> solverThat(Supplier<Run> start) {
        return () -> standIn(Solver.class, (solver, method, arguments) -> switch (method.getName()) {
            case "resolve" -> arguments[0];
            case "start" -> {
                starts.add((Request) arguments[1]);
                yield start.get();
            }
            default -> List.of();
        });
    }

    private static <T> T standIn(Class<T> type, InvocationHandler calls) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
    }
}
