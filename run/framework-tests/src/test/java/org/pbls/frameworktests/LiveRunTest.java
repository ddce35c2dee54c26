package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.test.common.annotation.InjectService;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Solver;

/** The base of tests that work on a submitted run. It takes away their runs and bundles afterwards. */
abstract class LiveRunTest extends ShellTest {
    static final Path DEPLOY = Gogo.ROOT.resolve("run/framework-tests/target/deploy");

    final BundleContext context = FrameworkUtil.getBundle(LiveRunTest.class).getBundleContext();
    Solver solver;
    Run run;

    @BeforeEach
    void findSolver(@InjectService Solver service) throws IOException {
        solver = service;
        Files.createDirectories(DEPLOY);
        Files.copy(Gogo.ROOT.resolve("instances/pbls-large.tim"), temp.resolve("large.tim"));
    }

    @AfterEach
    void cleanUp() throws Exception {
        solver.runs().forEach(Run::close);
        try (Stream<Path> jars = Files.list(DEPLOY)) {
            for (Path jar : jars.toList()) {
                Files.delete(jar);
            }
        }
        for (Bundle bundle : examples()) {
            if (!bundle.getLocation().contains("/deploy/")) {
                bundle.uninstall();
            }
        }
        eventually("the examples to go", () -> examples().isEmpty());
    }

    static void eventually(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
            LockSupport.parkNanos(2_000_000);
        }
    }

    /** Submits a run that has no end, and returns once it is improving. */
    void submit(String options) {
        submit("large.tim", "--preset paper " + options);
        eventually("the construction", () -> run.status().iterations() > 0);
    }

    /** Submits a run that has no end, and returns at once. */
    void submit(String instance, String options) {
        Object id = gogo.run("submit " + instance + " --endless " + options)
                .figures()
                .get("id");
        run = solver.runs().stream()
                .filter(each -> id.equals(each.id()))
                .findFirst()
                .orElseThrow();
    }

    /** Runs a command with the run's number in place of RUN. */
    Gogo.Outcome on(String command) {
        return gogo.run(command.replace("RUN", String.valueOf(run.id())));
    }

    void deploy(String name, PluginJar jar) throws IOException {
        Files.write(DEPLOY.resolve(name + ".jar"), jar.bytes());
        eventually(name + " to be deployed", () -> !named(name).isEmpty());
    }

    List<ComponentInfo> named(String name) {
        return solver.components().stream()
                .filter(info -> info.name().equals(name))
                .toList();
    }

    NeighbourhoodStats row(String name) {
        return run.neighbourhoodStats().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<String> events(RunEvent.Kind kind) {
        return run.events().stream()
                .filter(event -> event.kind() == kind)
                .map(RunEvent::text)
                .toList();
    }

    void assertGoesOn() {
        long moves = run.status().moves();
        eventually("the run to go on", () -> run.status().moves() > moves + 5_000);
        assertThat(run.best().score().feasible()).isTrue();
    }

    List<Bundle> examples() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> String.valueOf(bundle.getSymbolicName()).startsWith("example."))
                .toList();
    }
}
