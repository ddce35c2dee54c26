package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CommandLineTest extends ProcessTest {
    @Test
    void twoProcessesAtOnceGiveTheSameTimetableAndLeaveNothingBehind() throws Exception {
        Child first = pbls("solve", SMALL, "--moves", "20k", "--threads", 1, "--out", "a.sln", "--json");
        Child second = pbls("solve", SMALL, "--moves", "20k", "--threads", 1, "--out", "b.sln");
        assertThat(first.exits(0).json().fieldNames())
                .toIterable()
                .contains("penalty", "lastSlot", "consecutive", "singleClass", "unplaced", "distanceToFeasibility")
                .contains("hardViolations", "seed", "seconds", "moves");
        assertThat(second.exits(0).out()).contains("Complete timetable", "single class on a day", "Saved to b.sln");
        assertThat(second.err()).doesNotContain("\r", "\u001b");
        assertThat(work.resolve("a.sln")).hasSameBinaryContentAs(work.resolve("b.sln"));
        assertThat(work.toFile().list()).hasSize(2);
        assertThat(tmp).isEmptyDirectory();
    }

    @Test
    void argumentsReachTheCommandUnchangedThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(work.resolve("link"), SCRIPT);
        String name = "007 $x \\ 'a' *; (b) @c.tim";
        Files.copy(SMALL, work.resolve(name));
        Child child = start(link, "describe", name, "--json").exits(0);
        assertThat(child.json().get("instance").asText()).isEqualTo(name);
        assertThat(child.err()).isEmpty();
        Files.delete(link);
    }

    @Test
    void aBadFileGetsOneLineAndCode2() throws Exception {
        Files.writeString(work.resolve("a.tim"), "1 1 0 1\n5\nyes\n");
        Child child = pbls("solve", "a.tim", "--json").exits(2);
        assertThat(child.out()).isEmpty();
        assertThat(child.err())
                .isEqualTo("pbls: a.tim, line 3: expected 0 or 1 for whether student 0 attends event 0,"
                        + " but found \"yes\"\n");
    }

    @Test
    void anUnknownCommandGetsTheNearest() throws Exception {
        assertThat(pbls("slove").exits(2).err()).startsWith("pbls: unknown command \"slove\"; nearest: solve");
    }

    @Test
    void aScriptUsesValuesPipesAndExitCodes() throws Exception {
        Files.writeString(work.resolve("a.tim"), "1 1 0 1 5 1");
        Files.writeString(work.resolve("a.sln"), "-1 -1");
        Child child = pbls("-c", """
                each [1 2] { echo $it ((describe a.tim) get rooms) }
                describe a.tim | grep Enrol
                validate a.tim a.sln > report && echo complete || echo incomplete""");
        assertThat(child.exits(3).out()).matches("1 1\n2 1\nEnrolments +1\nincomplete\n");
    }

    @Test
    void readsAScriptFromAPipe() throws Exception {
        Child child = pbls();
        try (OutputStream in = child.process().getOutputStream()) {
            in.write("help\nhelp validate\nexit 3\necho unreached\n".getBytes());
        }
        assertThat(child.exits(3).out())
                .contains("Build a timetable", "Usage: validate")
                .doesNotContain("unreached");
    }

    @Test
    void sigtermSavesTheBestTimetable() throws Exception {
        Child child = pbls("solve", LARGE, "--time", "1h", "--out", "a.sln", "--json");
        child.awaitErr("improving").process().destroy();
        JsonNode result = child.exits(0).json();
        assertThat(result.get("state").asText()).isEqualTo("cancelled");
        assertThat(pbls("validate", LARGE, "a.sln", "--json").exits(0).json().get("penalty"))
                .isEqualTo(result.get("penalty"));
        assertThat(tmp).isEmptyDirectory();
    }

    @Test
    void aRunWhoseFolderHasGoneIsSavedElsewhere() throws Exception {
        Path folder = Files.createDirectory(work.resolve("gone"));
        Child child = pbls("-c", "solve '" + LARGE + "' --time 1h --out gone/a.sln --json; echo unreached");
        child.awaitErr("improving");
        Files.delete(folder);
        child.process().destroy();
        Path rescued = Path.of(child.exits(2).json().get("out").asText());
        assertThat(child.err()).contains("gone/a.sln: cannot be written");
        assertThat(rescued).hasParentRaw(tmp).content().hasLineCount(400);
    }

    @Test
    void aStoppedBenchReportsItsFinishedRuns() throws Exception {
        Child child = pbls("bench", SMALL, "--seeds", 10_000, "--moves", "5k", "--json");
        child.awaitErr("[2/").process().destroy();
        JsonNode result = child.exits(3).json();
        assertThat(result.get("finished").asBoolean()).isFalse();
        assertThat(result.at("/results/0/runs").findValuesAsText("state"))
                .hasSizeGreaterThan(1)
                .containsOnly("done");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws Exception {
        environment.put("JAVA_OPTS", "-Xmx32m -XX:+UseParallelGC");
        Child child = pbls("generate", "--events", 30_000, "--students", 200_000, "--out", "a.tim");
        assertThat(child.exits(1).err()).hasLineCount(1).contains("JAVA_OPTS=-Xmx");
        assertThat(work).isEmptyDirectory();
    }
}
