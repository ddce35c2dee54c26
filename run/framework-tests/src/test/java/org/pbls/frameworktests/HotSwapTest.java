package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.felix.service.command.Converter;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkListener;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.RunEvent;
import org.pbls.model.Score;

class HotSwapTest extends LiveRunTest {
    @Test
    void oneRunGetsANeighbourhoodDeployedUpdatedAndRemovedAndThreeLocalSearches() throws Exception {
        submit("--search mpca --out best.sln");

        deploy("hop", PluginJar.neighbourhood("hop", PluginJar.NOTHING, temp));
        assertThat(on("swap RUN --add hop").out()).contains("neighbourhood hop (example.hop 1.0.0) joined");
        eventually("hop to be used", () -> row("hop").draws() > 0);
        assertThat(row("hop")).matches(row -> row.empty() == row.draws());
        assertThat(on("swap RUN --search arda").figures()).containsEntry("search", "arda");
        assertGoesOn();

        deploy("hop", PluginJar.neighbourhood("hop", PluginJar.MOVES, temp).with("Bundle-Version", "1.1.0"));
        eventually("the new code to run", () -> row("hop").accepted() > 0);
        on("swap RUN --search mpca-arda --set mpca-arda.scatter=500").figures();
        assertGoesOn();

        Files.delete(DEPLOY.resolve("hop.jar"));
        eventually("hop to leave", () -> !row("hop").active());
        assertGoesOn();
        assertThat(on("status RUN").out())
                .containsPattern("hop .*not in use")
                .containsPattern("penalty \\d+ +set mpca-arda");
        on("cancel RUN").figures();

        assertThat(events(RunEvent.Kind.SWAP))
                .map(text -> text.replaceFirst(" \\(org.pbls.*\\)", ""))
                .containsExactly(
                        "neighbourhood hop (example.hop 1.0.0) joined",
                        "local search mpca left",
                        "local search arda joined",
                        "neighbourhood hop (example.hop 1.0.0) left",
                        "neighbourhood hop (example.hop 1.1.0) joined",
                        "set mpca-arda.scatter=500",
                        "local search arda left",
                        "local search mpca-arda joined",
                        "neighbourhood hop (example.hop 1.1.0) left");
        List<Score> bests = Stream.concat(
                        run.events().stream().map(RunEvent::best),
                        Stream.of(run.best().score()))
                .toList();
        assertThat(bests).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(gogo.run("validate large.tim best.sln").figures())
                .containsEntry("penalty", run.best().score().penalty());
    }

    @Test
    void felixsOwnCommandsActOnARun() throws Exception {
        submit("--neighbourhoods all");
        Path jar = Files.write(
                temp.resolve("byhand.jar"),
                PluginJar.neighbourhood("byhand", PluginJar.NOTHING, temp).bytes());

        on("install " + jar.toUri());
        long id = examples().get(0).getBundleId();
        ServiceRegistration<Converter> byId = context.registerService(Converter.class, new BundleById(context), null);
        on("start " + id);
        eventually("it to join by itself", () -> row("byhand").draws() > 0);
        on("stop " + id);
        assertThat(row("byhand").active()).isFalse();
        Files.write(
                jar, PluginJar.neighbourhood("byhand", PluginJar.MOVES, temp).bytes());
        on("start " + id + "; update " + id + "; refresh " + id);
        eventually("the new code to run", () -> row("byhand").accepted() > 0);
        on("uninstall " + id);
        byId.unregister();
        assertThat(row("byhand").active()).isFalse();
        assertGoesOn();
    }

    @Test
    void withEveryLocalSearchStoppedTheRunWaitsAndSaysWhyUntilOneStarts() throws Exception {
        submit("");
        List<Bundle> searches = solver.components().stream()
                .filter(info -> info.role() == ComponentInfo.Role.SEARCH)
                .map(info -> context.getBundle(info.bundleId()))
                .toList();
        Bundle arda = context.getBundle(named("arda").get(0).bundleId());
        try {
            for (Bundle search : searches) {
                search.stop();
            }
            assertThat(on("status RUN").out()).contains("waiting for a local search (mpca-arda is not active)");
            assertThat(on("runs").out()).containsPattern("large.tim +waiting");
            on("save RUN waiting.sln").figures();
            gogo.run("validate large.tim waiting.sln").figures();

            arda.start();

            assertGoesOn();
            assertThat(events(RunEvent.Kind.SWAP)).last().asString().startsWith("local search arda ");
        } finally {
            for (Bundle search : searches) {
                search.start();
            }
        }
    }

    @Test
    void twoHundredUpdatesAndRefreshesCauseNoErrorAndLeaveNoClassLoaderBehind() throws Exception {
        // The helper class is first loaded while the run draws moves, as a stale class loader could not do.
        String helper = "static class Helper { static boolean no() { return false; } }";
        byte[] jar = PluginJar.neighbourhood("churn", "return Helper.no();", helper, temp)
                .bytes();
        Bundle bundle = context.installBundle("churn", new ByteArrayInputStream(jar));
        bundle.start();
        submit("--threads 2 --neighbourhoods ns4,churn");
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        List<Throwable> errors = new CopyOnWriteArrayList<>();
        FrameworkListener listener = event -> {
            if (event.getType() == FrameworkEvent.ERROR) {
                errors.add(event.getThrowable());
            }
        };
        context.addFrameworkListener(listener);

        for (int cycle = 0; cycle < 200; cycle++) {
            loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
            bundle.update(new ByteArrayInputStream(jar));
            CountDownLatch refreshed = new CountDownLatch(1);
            context.getBundle(0)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(List.of(bundle), event -> refreshed.countDown());
            refreshed.await();
            long draws = row("churn").draws();
            eventually("the new class to run", () -> row("churn").draws() > draws);
        }

        context.removeFrameworkListener(listener);
        assertThat(errors).isEmpty();
        assertThat(events(RunEvent.Kind.FAULT)).isEmpty();
        assertGoesOn();
        eventually("the old class loaders to be collected", () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.get() == null);
        });
    }

    /** The console turns a number into a bundle for Felix's commands, but no console runs in these tests. */
    private record BundleById(BundleContext context) implements Converter {
        @Override
        public Object convert(Class<?> type, Object word) {
            return type == Bundle.class ? context.getBundle(Long.parseLong(word.toString())) : null;
        }

        @Override
        public CharSequence format(Object target, int level, Converter escape) {
            return null;
        }
    }
}
