package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class KilledBenchTest extends ProcessTest {
    @Test
    void afterSigkillTheSameCommandGivesTheResultsOfAnUninterruptedOne() throws Exception {
        Child killed = bench("killed");
        Child.await(
                "three runs",
                () -> Experiments.timetables(work.resolve("killed")).size() >= 3);
        killed.process().destroyForcibly().waitFor();
        int kept = Experiments.timetables(work.resolve("killed")).size();

        Child resumed = bench("killed").exits(0);
        Child whole = bench("whole").exits(0);

        assertThat(kept).isLessThan(20);
        assertThat(resumed.err().lines().filter(line -> line.contains(", seed ")))
                .hasSize(20 - kept);
        assertThat(Experiments.timetables(work.resolve("killed")))
                .hasSize(20)
                .isEqualTo(Experiments.timetables(work.resolve("whole")));
        assertThat(resumed.json().findValues("mean")).isEqualTo(whole.json().findValues("mean"));
    }

    private Child bench(String out) throws IOException {
        return pbls(
                "bench",
                LARGE,
                "--seeds",
                10,
                "--moves",
                "15k",
                "--line-up",
                "a:",
                "--line-up",
                "b: --search arda",
                "--out",
                out,
                "--json");
    }
}
