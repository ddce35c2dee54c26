package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.api.solver.Status;
import org.pbls.model.Score;

class RuleFaultsTest extends LiveRunTest {
    /** The rule is sound until this system property names a fault. */
    private static final String FAULT = "example.fault";

    private static final Map<String, String> COMPLAINTS = Map.of(
            "throw", "the rule bad threw IllegalStateException: oops at Plug.java",
            "negative", "the rule bad gave the cost -1, which is negative",
            "random", "the rule bad gave an unrepeatable cost",
            "hang", "the rule bad hung for");

    /** With the value 1, its fault comes only once every event is placed, which binding never tries. */
    @BeforeEach
    void deployTheRule() throws IOException {
        deploy(
                "bad",
                PluginJar.rule(
                        "bad",
                        "int[] all = use.events(); terms.timeScope(all, times -> cost(times, all, use.value()));",
                        """
                static int calls;
                static int cost(Times times, int[] all, int late) {
                    if (late > 0 && java.util.Arrays.stream(all).anyMatch(e -> times.slotOf(e) < 0)) {
                        return 1;
                    }
                    switch (System.getProperty("%s", "")) {
                        case "throw": throw new IllegalStateException("oops");
                        case "negative": return -1;
                        case "random": return 2 + ++calls %% 1000;
                        case "hang": try { Thread.sleep(60_000); } catch (InterruptedException e) { }
                        default: return 1;
                    }
                }""".formatted(FAULT),
                        temp));
    }

    @AfterEach
    void mendTheRule() {
        System.clearProperty(FAULT);
    }

    @Test
    void aRuleThatTurnsBadFailsTheRunByNameWithItsBestIntact() {
        COMPLAINTS.forEach((fault, complaint) -> {
            mendTheRule();
            submit("$small", "--threads 1 --rule bad --set engine.hangSeconds=1 --out " + fault + ".sln");
            eventually("a complete timetable", () -> run.best().score().feasible());
            Score before = run.best().score();

            System.setProperty(FAULT, fault);
            eventually("the run to fail", () -> run.status().state() == Status.State.FAILED);

            assertThat(run.status().detail()).contains(complaint);
            assertThat(on("status RUN").out()).contains(complaint);
            assertThat(run.best().score()).isLessThanOrEqualTo(before);
            eventually("the timetable to be saved", () -> Files.exists(temp.resolve(fault + ".sln")));
            assertThat(gogo.run("validate $small " + fault + ".sln").figures())
                    .containsEntry("penalty", run.best().score().penalty() - 1);
        });
    }

    /** Outside a run, a hang is known only after five seconds, so the commands wait side by side. */
    @ParameterizedTest
    @ValueSource(strings = {"throw", "negative", "random", "hang"})
    void aRuleThatIsFaultyAtOnceOrLaterFailsSolveValidateAndProbeByName(String fault) throws IOException {
        gogo.run("solve $small --moves 5k --threads 1 --out good.sln").figures();
        String good = Files.readString(temp.resolve("good.sln"));
        System.setProperty(FAULT, fault);

        var refused = List.of(
                inBackground("solve $small --rule bad --moves 20k --threads 1 --out good.sln"),
                inBackground("validate $small good.sln --rule bad"),
                inBackground("validate $small good.sln --rule 'bad:value=1'"));
        var failed = inBackground("solve $small --rule 'bad:value=1' --moves 20k --threads 1 --out cut.sln");
        Gogo.Outcome probe = gogo.run("probe bad $small --time 10ms");

        assertThat(probe.exitCode()).isEqualTo(3);
        assertThat(probe.out()).contains("Fault: before any move the rule bad ");
        refused.forEach(command -> assertThat(command.join().refusal()).contains(COMPLAINTS.get(fault)));
        assertThat(failed.join().out()).contains(COMPLAINTS.get(fault));
        assertThat(failed.join().exitCode()).isEqualTo(1);
        assertThat(temp.resolve("good.sln")).hasContent(good);
        assertThat(gogo.run("validate $small cut.sln --json").out()).contains("\"hardViolations\":0");
    }

    private CompletableFuture<Gogo.Outcome> inBackground(String command) {
        return CompletableFuture.supplyAsync(() -> gogo.run(command), task -> new Thread(task).start());
    }
}
