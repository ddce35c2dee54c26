package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class RestartTest extends ProcessTest {
    @Test
    void afterSigtermAndSigkillJobsGoOnWithTheirLineUpAndWhatIsLeftOfTheirBudget() throws Exception {
        environment.put("PBLS_TOKEN", "from-the-environment");
        DeployTest.writeNeighbourhood(Files.createDirectories(work.resolve("data/deploy")), "mine", "");
        Served first = Served.start(this, "--cores", 1);
        String running = first.submit("instance", LARGE, "moves", "1200k");
        String queued = first.submit("instance", LARGE, "moves", "5k");
        String paused = first.submit("instance", LARGE, "moves", "5k");
        first.post(paused + "/pause", "{}").json(200);
        first.awaitComplete(running);
        JsonNode before = first.post(running + "/swap", "{\"add\":\"mine\",\"set\":\"annealing.cooling=3\"}")
                .json(200);
        first.child().process().destroy();
        first.child().exits(0);

        Served second = Served.start(this, "--cores", 1);
        second.child().process().destroyForcibly().waitFor();
        Served third = Served.start(this, "--cores", 1);
        JsonNode after = third.awaitState(running, "done");

        assertThat(after.get("moves").asLong()).isBetween(1_200_000L, 1_201_000L);
        assertThat(after.get("penalty").asInt())
                .isLessThanOrEqualTo(before.get("penalty").asInt());
        assertThat(after.toString())
                .contains(
                        "\"annealing.cooling\":\"3\"",
                        "went on from its saved timetable",
                        "\"name\":\"mine\",\"shake\":false,\"active\":true");
        assertThat(third.awaitState(queued, "done").get("unplaced").asInt()).isZero();
        assertThat(third.get(paused).json(200).get("state").asText()).isEqualTo("paused");
        assertThat(work.resolve("data/token")).doesNotExist();
    }

    @Test
    void swappedRulesOutliveSigkill() throws Exception {
        Served first = Served.start(this, "--cores", 1);
        String running = first.submit("instance", LARGE, "time", "1h", "rule", "min-days:for=E0,value=3,weight=7");
        String queued = first.submit("instance", LARGE, "moves", "5k", "rule", "isolated");
        first.awaitComplete(running);
        String swap = "{\"rule\":\"min-days:for=E1,value=2,required\",\"remove\":\"isolated\"}";
        assertThat(first.post(running + "/swap", swap).problem(400)).contains("isolated");
        first.post(queued + "/swap", swap).json(200);
        first.post(queued + "/pause", "{}").json(200);
        first.post(running + "/swap", "{\"rule\":\"isolated:weight=2\"}").json(200);
        JsonNode before = first.post(running + "/pause", "{}").json(200);
        first.child().process().destroyForcibly().waitFor();

        Served second = Served.start(this, "--cores", 1);

        assertThat(before.get("rules").fieldNames()).toIterable().containsExactly("min-days", "isolated");
        // An explanation scores the stored timetable with the stored rules.
        for (String route : List.of(running, running + "/explain")) {
            JsonNode after = second.get(route).json(200);
            assertThat(after.get("rules")).as(route).isEqualTo(before.get("rules"));
            assertThat(after.get("penalty")).as(route).isEqualTo(before.get("penalty"));
        }
        assertThat(second.get(running + "/timetable?format=html").status()).isEqualTo(200);
        second.post(queued + "/resume", "{}").json(200);
        JsonNode done = second.awaitState(queued, "done");
        assertThat(done.get("rules")).hasToString("{\"min-days\":1}");
        assertThat(done.get("brokenRules")).hasToString("{\"min-days\":1}");
    }

    @Test
    void aStoreThatCannotBeWrittenGivesAnErrorAndLosesNoResult() throws Exception {
        installed("prlimit");
        Served server = Served.start(this);
        String job = server.submit("instance", LARGE, "time", "1h");
        server.awaitComplete(job);
        long pid = server.child().process().pid();

        start("prlimit", "--pid", pid, "--fsize=8192:unlimited").exits(0);
        assertThat(server.form(Served.JOBS, "instance", Files.writeString(work.resolve("tiny.tim"), "1 1 0 0 1"))
                        .problem(503))
                .contains("the store cannot be used");
        assertThat(server.post(job + "/cancel", "{}").problem(503)).contains("not saved");
        assertThat(server.get(job + "/timetable").text()).hasLineCount(400).doesNotContain("-1");
        assertThat(server.get(Served.JOBS).json(200).get("jobs")).hasSize(1);
        assertThat(server.get("/healthz").problem(503)).contains("the store cannot be used");

        start("prlimit", "--pid", pid, "--fsize=unlimited").exits(0);
        server.awaitState(job, "cancelled");
        server.awaitHealth(200);
        server.awaitState(server.submit("instance", SMALL, "moves", "1k"), "done");
    }
}
