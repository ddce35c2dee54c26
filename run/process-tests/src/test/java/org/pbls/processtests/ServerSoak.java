package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The benchmark behind the server's figures in docs/results.md. It measures and prints, and is run only when asked for. */
@EnabledIfSystemProperty(named = "soak", matches = "true")
class ServerSoak extends ProcessTest {
    private static final int JOBS = 6_000;
    private static final int CLIENTS = 20;
    private static final long POLL_MILLIS = 100;
    private static final long POLLS = 300;

    @Test
    void measure() throws Exception {
        // Otherwise a collection leaves some garbage in place, and the histogram counts it.
        environment.put("JAVA_OPTS", "-Xmx2g -XX:MarkSweepDeadRatio=0");
        Served server = Served.start(this);
        for (int jobs = 1; jobs <= JOBS; jobs++) {
            String job = server.submit("instance", SMALL, "moves", "2k", "seed", jobs);
            if (jobs % 200 == 0) {
                server.await(
                        Served.JOBS + "?limit=200",
                        page -> page.findValuesAsText("state").stream().allMatch("done"::equals));
            }
            if (jobs == 200 || jobs % 1_000 == 0) {
                System.out.println(job + ": " + footprint(server));
            }
        }
        List<String> running = new ArrayList<>();
        for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
            running.add(server.submit("instance", LARGE, "time", "1h"));
            server.awaitComplete(running.get(core));
        }
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        List<CompletableFuture<double[]>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.supplyAsync(
                        () -> poll(
                                server,
                                client % 4 == 0
                                        ? Served.JOBS + "/" + (client + 1)
                                        : running.get(client % running.size())),
                        pool))
                .toList();
        double[] millis = clients.stream()
                .flatMapToDouble(client -> Arrays.stream(client.join()))
                .sorted()
                .toArray();
        pool.shutdown();
        System.out.printf(
                "%d replies: median %.1f ms, 99th percentile %.1f ms, longest %.1f ms%n",
                millis.length, millis[millis.length / 2], millis[millis.length * 99 / 100], millis[millis.length - 1]);
        deleteAll(server);
        long start = System.nanoTime();
        server.child().process().destroy();
        server.child().exits(0);
        System.out.printf("SIGTERM: %.1f s%n", (System.nanoTime() - start) / 1e9);
    }

    private static void deleteAll(Served server) throws Exception {
        Path store = server.data().resolve("jobs.db");
        long full = Files.size(store);
        assertThat(full / JOBS).isLessThan(10_000);
        for (int job = 1; job <= JOBS; job++) {
            assertThat(Served.send(server.request(Served.JOBS + "/" + job).DELETE())
                            .status())
                    .isEqualTo(204);
            if (job % (JOBS / 2) == 0) {
                System.out.println(job + " deleted: store " + Files.size(store) + " bytes");
            }
        }
        assertThat(Files.size(store)).isLessThan(full / 100);
    }

    private String footprint(Served server) throws Exception {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        // The histogram collects the garbage first.
        String histogram = start(jcmd, server.child().process().pid(), "GC.class_histogram")
                .exits(0)
                .out()
                .strip();
        return "heap " + histogram.substring(histogram.lastIndexOf(' ') + 1) + " bytes, "
                + server.get("/metrics")
                        .text()
                        .lines()
                        .filter(line -> line.startsWith("jvm_threads"))
                        .findFirst()
                        .orElseThrow()
                + ", store " + Files.size(server.data().resolve("jobs.db")) + " bytes";
    }

    private static double[] poll(Served server, String job) {
        return LongStream.range(0, POLLS)
                .mapToDouble(poll -> {
                    try {
                        Thread.sleep(POLL_MILLIS);
                        long start = System.nanoTime();
                        assertThat(server.get(job).status()).isEqualTo(200);
                        return (System.nanoTime() - start) / 1e6;
                    } catch (IOException | InterruptedException e) {
                        throw new AssertionError(e);
                    }
                })
                .toArray();
    }
}
