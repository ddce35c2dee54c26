package org.pbls.processtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class CrashTest extends ProcessTest {
    private static final int KILLS = Integer.getInteger("kills", 20);

    /** Every job that was acknowledged, with the best that it was last seen to have. */
    private final Map<String, Long> seen = new ConcurrentHashMap<>();

    @Test
    void overManySigkillsUnderLoadNoJobIsLostAndNoBestGetsWorse() throws Exception {
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Served server = Served.start(this, "--cores", 2);
            assertThat(server.child().err()).doesNotContain("damaged");
            lookAtAll(server);
            if (kill == 0) {
                seen.put(
                        server.submit("instance", ROOT.resolve("instances/pbls-large.tim"), "time", "1h"),
                        Long.MAX_VALUE);
            }
            CompletableFuture<Void> load = CompletableFuture.runAsync(() -> submitAndLook(server));
            Thread.sleep(300 + random.nextInt(2_000));
            server.child().process().destroyForcibly().waitFor();
            load.join();
        }

        Served server = Served.start(this, "--cores", 2);
        lookAtAll(server);
        assertThat(seen).hasSizeGreaterThan(KILLS);
        System.out.println(KILLS + " kills, " + seen.size() + " acknowledged jobs");
        server.post(Served.JOBS + "/1/cancel", "{}").json(200);
        StringBuilder script = new StringBuilder();
        List<JsonNode> jobs = new ArrayList<>();
        for (String job : seen.keySet()) {
            boolean first = job.endsWith("/1");
            jobs.add(first ? server.get(job).json(200) : server.awaitState(job, "done"));
            Path file = Files.writeString(
                    work.resolve(jobs.size() + ".sln"),
                    server.get(job + "/timetable").text());
            script.append("validate '" + (first ? ROOT.resolve("instances/pbls-large.tim") : LARGE) + "' '" + file
                    + "' --json\n");
        }
        // Through a pipe, as the script is too long for an argument after many kills.
        Child validator = pbls();
        try (OutputStream in = validator.process().getOutputStream()) {
            in.write(script.toString().getBytes(UTF_8));
        }
        List<JsonNode> scores = validator.exits(0).jsonLines();
        assertThat(scores)
                .hasSameSizeAs(jobs)
                .allMatch(score -> score.get("hardViolations").asInt() == 0);
        IntStream.range(0, jobs.size())
                .forEach(i -> assertThat(jobs.get(i).properties())
                        .containsAll(scores.get(i).properties()));
    }

    private void submitAndLook(Served server) {
        try {
            for (int round = 0; round < 1_000; round++) {
                String job = server.submit("instance", LARGE, "moves", "10k", "seed", round);
                assertThat(seen.put(job, Long.MAX_VALUE))
                        .as(job + " was given out twice")
                        .isNull();
                look(server.get(Served.JOBS + "/1").json(200));
                Thread.sleep(100);
            }
        } catch (IOException | InterruptedException killed) {
            // A job whose answer never came was not acknowledged.
        }
    }

    private void lookAtAll(Served server) throws IOException, InterruptedException {
        Set<String> missing = new HashSet<>(seen.keySet());
        for (String page = Served.JOBS + "?limit=200"; !page.isEmpty(); ) {
            JsonNode list = server.get(page).json(200);
            for (JsonNode job : list.get("jobs")) {
                if (missing.remove(Served.JOBS + "/" + job.get("id"))) {
                    look(job);
                }
            }
            page = list.path("next").asText();
        }
        assertThat(missing).isEmpty();
    }

    private void look(JsonNode json) {
        String job = Served.JOBS + "/" + json.get("id");
        long cost =
                1_000_000L * json.get("unplaced").asInt() + json.get("penalty").asInt();
        assertThat(cost).as(job).isLessThanOrEqualTo(seen.put(job, cost));
    }
}
