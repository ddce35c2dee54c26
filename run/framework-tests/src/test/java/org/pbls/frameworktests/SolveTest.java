package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.test.common.annotation.InjectService;
import org.pbls.api.solver.Solver;

class SolveTest extends ShellTest {
    @Test
    void reportsTheScoreOfTheTimetableThatItSaves(@InjectService Solver solver) {
        Map<String, Object> solved =
                gogo.run("solve $medium --moves 20k --out a.sln").figures();
        assertThat(solved)
                .containsAllEntriesOf(gogo.run("validate $medium a.sln").figures());
        assertThat(solver.runs()).isEmpty();
    }

    @Test
    void aSeedAndAMoveBudgetGiveTheSameBytes() throws IOException {
        gogo.run("s = { solve $medium --moves 20k --threads 1 $args };"
                + "s --seed 7 --out a.sln; s --seed 7 --out b.sln; s --seed 8 --out c.sln");
        assertThat(temp.resolve("a.sln")).hasSameBinaryContentAs(temp.resolve("b.sln"));
        assertThat(Files.mismatch(temp.resolve("a.sln"), temp.resolve("c.sln"))).isNotNegative();
    }

    @Test
    void passesEachOptionOn() {
        assertThat(gogo.run("solve $small --preset paper --iterations 2 --seed 007 --threads 1 --controller single"
                                + " --construction three-phase --search arda --neighbourhoods ns1,ns4 --shakes=ns8"
                                + " --set arda.list=5 --set arda.settle=0.10")
                        .figures())
                .containsAllEntriesOf(Map.of(
                        "preset",
                        "paper",
                        "iterations",
                        2L,
                        "seed",
                        7L,
                        "threads",
                        1,
                        "controller",
                        "single",
                        "search",
                        "arda",
                        "neighbourhoods",
                        List.of("ns1", "ns4"),
                        "shakes",
                        List.of("ns8"),
                        "settings",
                        Map.of("arda.list", "5", "arda.settle", "0.10")));
    }

    @Test
    void stopsAtPenaltyZeroAndAtItsTarget() {
        assertThat(gogo.run("generate --out a.tim --solution a.sln; solve a.tim --from a.sln --time 1h")
                        .figures())
                .containsEntry("penalty", 0);
        assertThat(gogo.run("solve $medium --target 100000 --time 1h").figures())
                .containsEntry("state", "done");
    }

    @Test
    void savesAValidPartOfWhatCannotBeCompleted() throws IOException {
        // One student attends 46 events.
        Files.writeString(temp.resolve("a.tim"), "46 2 0 1 5 5 " + "1 ".repeat(46));
        assertThat(gogo.run("solve a.tim --moves 20k --out a.sln").exitCode()).isEqualTo(3);
        Gogo.Outcome check = gogo.run("validate a.tim a.sln --json");
        assertThat(check.exitCode()).isEqualTo(3);
        assertThat(check.out()).contains("\"unplaced\":1,", "\"hardViolations\":0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tiem 3                    | unknown option "--tiem"; nearest: --time
            --search arad               | "arad"; nearest: arda
            --neighbourhoods ns1,nss4   | "nss4"; nearest: ns4
            --preset papr               | "papr"; nearest: paper
            --set arda.lst=1            | nearest: arda.list
            --set arda.list             | --set takes NAME.PARAMETER=VALUE
            --time soon                 | "soon" is not a time
            --time 0                    | time must be above 0
            --target 5G                 | "5G" is too large
            --threads 0                 | threads must be 1 to
            --seed                      | Missing required parameter for option '--seed'
            --time 1h --out no/a.sln    | its folder does not exist
            --time 1h --out a.txt       | must end in .csv
            --from missing.sln          | missing.sln: cannot be read: no such file
            """)
    void refusesBadUsageBeforeTheSearch(String options, String message) {
        assertThat(gogo.run("solve $medium " + options).refusal()).contains(message);
        assertThat(temp).isEmptyDirectory();
    }
}
