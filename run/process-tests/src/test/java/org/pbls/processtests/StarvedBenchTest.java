package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whether an undisturbed run gets its CPU time depends on the machine, so nothing here says that one is not starved. */
@Tag("long")
class StarvedBenchTest extends ProcessTest {
    @Test
    void aSuspendedRunIsFlaggedAndOnlyThatIsRepeated() throws Exception {
        Child bench = pbls(
                "bench",
                LARGE,
                "--seeds",
                1,
                "--cores",
                1,
                "--out",
                "e",
                "--json",
                "--line-up",
                "counted: --moves 1k",
                "--line-up",
                "timed: --time 6s");
        bench.awaitErr("counted, seed 1");
        Thread.sleep(1_000);
        start("sh", "-c", "kill -STOP " + bench.process().pid()).exits(0);
        Thread.sleep(4_000);
        start("sh", "-c", "kill -CONT " + bench.process().pid()).exits(0);

        JsonNode json = bench.exits(0).json();
        JsonNode run = json.at("/results/1/runs/0");
        assertThat(json.get("starved").asInt()).isOne();
        assertThat(run.get("starved").asBoolean()).isTrue();
        assertThat(run.get("cpuSeconds").asDouble())
                .isPositive()
                .isLessThan(run.get("seconds").asDouble() - 3);
        assertThat(json.at("/results/0/runs/0").has("cpuSeconds")).isFalse();
        assertThat(bench.err()).contains(", starved: ");
        assertThat(pbls("report", "e").exits(0).out()).contains("1 run did not get the CPU time", "--repeat-starved");
        assertThat(work.resolve("e/report.html")).content().contains("Runs that did not get their CPU time");
        String counted = stored("1-counted");
        String timed = stored("2-timed");
        assertThat(timed).contains("\"starved\":true");

        assertThat(pbls("bench", "--out", "e", "--retry").exits(0).err()).doesNotContain("seed 1");
        pbls("bench", "--out", "e", "--repeat-starved").exits(0);

        assertThat(stored("1-counted")).isEqualTo(counted);
        assertThat(stored("2-timed")).isNotEqualTo(timed);
        // Of its 6 s, so that only a clock that misses the search fails this.
        JsonNode repeated =
                pbls("bench", "--out", "e", "--json").exits(0).json().at("/results/1/runs/0");
        assertThat(repeated.get("cpuSeconds").asDouble()).isGreaterThan(0.5);
    }

    @Test
    void soIsAnOutsideProgram() throws Exception {
        pbls("generate", "--shape", "small", "--out", "a.tim", "--solution", "good.sln")
                .exits(0);
        Files.writeString(
                work.resolve("halts.sh"), "cp good.sln \"$2\"; (sleep 2; kill -CONT $$) & kill -STOP $$; wait");

        Child bench = pbls(
                "bench",
                "a.tim",
                "--seeds",
                1,
                "--time",
                "1h",
                "--program",
                "p: sh halts.sh {instance} {output}",
                "--json");

        assertThat(bench.exits(0).json().get("starved").asInt()).isOne();
    }

    private String stored(String lineUp) throws IOException {
        return Files.readString(work.resolve(Path.of("e", "runs", lineUp, "1-crowded.tim", "seed1.json")));
    }
}
