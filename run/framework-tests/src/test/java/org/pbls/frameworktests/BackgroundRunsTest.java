package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BackgroundRunsTest extends LiveRunTest {
    @Test
    void runsSideBySideGiveWhatEachGivesAlone() {
        String options = " $medium --preset paper --moves 150k --seed ";
        gogo.run("solve" + options + "1 --out alone1.sln; solve" + options + "2 --out alone2.sln")
                .figures();

        Object first =
                gogo.run("submit" + options + "1 --out beside1.sln").figures().get("id");
        Object second =
                gogo.run("submit" + options + "2 --out beside2.sln").figures().get("id");
        assertThat(gogo.run("follow " + first + "; follow " + second).figures()).containsEntry("state", "done");

        assertThat(temp.resolve("beside1.sln")).hasSameBinaryContentAs(temp.resolve("alone1.sln"));
        assertThat(temp.resolve("beside2.sln")).hasSameBinaryContentAs(temp.resolve("alone2.sln"));
    }

    @Test
    void aRunIsPausedSavedResumedCancelledAndCleared() {
        submit("");

        Map<String, Object> paused = on("pause RUN").figures();
        assertThat(on("follow RUN --for 200ms").figures())
                .containsEntry("state", "paused")
                .containsEntry("moves", paused.get("moves"));
        on("save RUN so-far.sln").figures();
        assertThat(gogo.run("validate large.tim so-far.sln").figures()).containsEntry("penalty", paused.get("penalty"));
        on("resume RUN").figures();
        assertGoesOn();
        assertThat(on("runs --clear").out()).containsPattern(run.id() + " +large.tim +running");

        assertThat(on("cancel RUN").figures()).containsEntry("state", "cancelled");
        on("save RUN final.sln").figures();
        assertThat(on("pause RUN").refusal()).contains("has ended");
        assertThat(on("runs --clear").out()).startsWith("No runs");
    }

    @Test
    void theDefaultLineUpEndsOnABudgetOfIterationsWithSeveralThreads() {
        assertThat(gogo.run("solve large.tim --iterations 5 --threads 2").figures())
                .containsEntry("state", "done");
    }

    @Test
    void aRunThatPlacedNothingLeavesAnEarlierTimetableAlone() throws IOException {
        Files.writeString(temp.resolve("roomless.tim"), "1 0 0 0");
        Files.writeString(temp.resolve("kept.sln"), "0 0");

        Gogo.Outcome outcome = gogo.run("solve roomless.tim --moves 100 --out kept.sln");

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.err()).contains("kept.sln is left as it was");
        assertThat(temp.resolve("kept.sln")).hasContent("0 0");
    }

    @Test
    void statusHasARowForEachNeighbourhoodAndShake() {
        submit("--neighbourhoods ns1,ns2 --shakes ns8");
        assertGoesOn();

        assertThat(on("status RUN").out())
                .containsPattern("NEIGHBOURHOOD +DRAWS +EMPTY +INFEASIBLE +ACCEPTED +IMPROVING +GAINED +TIME")
                .containsPattern("ns1 +[\\d.]+k? +([\\d.]+% +){4}[1-9][\\d.]*k? +[\\d.]+ s")
                .containsPattern("ns8 .* shake")
                .doesNotContain("ns3");
    }

    @Test
    void wrongRunsNamesAndValuesAreRefusedAndChangeNothing() {
        submit("");

        assertThat(gogo.run("status 9999").refusal()).contains("unknown run \"9999\"");
        assertThat(on("swap RUN").refusal()).contains("nothing to change");
        assertThat(on("swap RUN --add ns7 --search adra").refusal()).contains("nearest: arda");
        assertThat(on("swap RUN --set ns5.share=2").refusal()).contains("ns5.share=2", "0 to 1");
        assertThat(on("save RUN nowhere/a.sln").refusal()).contains("its folder does not exist");
        assertThat(gogo.run("submit $small --out nowhere/a.sln").refusal()).contains("its folder does not exist");
        assertThat(run.events()).isEmpty();
        assertThat(solver.runs()).containsExactly(run);
    }

    @Test
    void scaffoldRefusesBadNamesAndNeverOverwrites() {
        assertThat(gogo.run("scaffold search My_Search dir").refusal()).contains("cannot name a component");
        assertThat(gogo.run("scaffold serch mine dir").refusal()).contains("nearest: search");
        assertThat(gogo.run("scaffold search mine .").refusal()).contains("not an empty folder");
        assertThat(temp.toFile().list()).containsExactly("large.tim");
    }
}
