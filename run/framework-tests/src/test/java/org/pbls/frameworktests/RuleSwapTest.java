package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Status;
import org.pbls.model.Score;

class RuleSwapTest extends LiveRunTest {
    private static final String GAPS = """
            for (Person person : use.people()) {
                terms.eachDay(person, busy -> %d * Day.gaps(busy));
            }""";

    @ParameterizedTest
    @ValueSource(strings = {"instances/pbls-small.tim", "../shared/benchmarks/socha/medium1.tim"})
    void aGapsRuleDeployedIntoARunningSolveLeavesFarFewerGaps(String path) throws Exception {
        Path file = Gogo.ROOT.resolve(path).normalize();
        assumeTrue(Files.exists(file), path + " is absent: the public benchmarks are not ours to ship");
        Files.copy(file, temp.resolve("a.tim"));
        // A run ends by itself at penalty 0, so one point is always charged.
        deploy("toll", PluginJar.rule("toll", "terms.timeScope(new int[] {0}, times -> 1);", "", temp));
        submit("a.tim", "--rule toll --threads 1 --out after.sln");
        eventually(
                "a good timetable",
                () -> run.best().score().feasible() && run.status().moves() > 100_000);
        on("save RUN before.sln").figures();
        int before = gapsIn("before.sln");

        deploy("gaps", PluginJar.rule("gaps", GAPS.formatted(1), "", temp));
        on("swap RUN --rule gaps:weight=5").figures();
        eventually("the gaps to close", () -> run.best().score().rules().get("gaps") / 5 < before / 3);
        on("cancel RUN").figures();

        assertThat(before).isGreaterThan(100);
        assertThat(gapsIn("after.sln"))
                .isLessThan(before / 2)
                .isEqualTo(run.best().score().rules().get("gaps") / 5);
        assertThat(gogo.run("validate a.tim after.sln --rule toll --rule gaps:weight=5")
                        .figures())
                .containsEntry("penalty", run.best().score().penalty());
        assertThat(on("status RUN").out())
                .contains("rule gaps (example.gaps 1.0.0) joined", "the rules changed, so the best was scored again");
    }

    @Test
    void anUpdateScoresTheBestAgainAndARunWaitsForARuleThatIsStopped() throws Exception {
        Bundle bundle = context.installBundle("gaps", jar(1, "1.0.0"));
        bundle.start();
        eventually("the rule", () -> !named("gaps").isEmpty());
        submit("--rule gaps");
        eventually("a complete timetable", () -> run.best().score().feasible());
        run.pause();
        Solution before = run.best();

        bundle.update(jar(3, "1.1.0"));
        eventually("the new code", () -> events(RunEvent.Kind.SWAP).contains("rule gaps (example.gaps 1.1.0) joined"));
        assertThat(run.best().timetable()).isEqualTo(before.timetable());
        assertThat(run.best().score().rules().get("gaps"))
                .isPositive()
                .isEqualTo(3 * before.score().rules().get("gaps"));
        run.resume();
        assertGoesOn();

        Score last = run.best().score();
        bundle.stop();
        eventually("the run to wait", () -> run.status().state() == Status.State.WAITING);
        assertThat(run.status().detail()).contains("waiting for", "gaps");
        assertThat(run.best().score())
                .isLessThanOrEqualTo(last)
                .matches(score -> score.rules().get("gaps") > 0);
        on("save RUN waiting.sln").figures();

        bundle.start();
        assertGoesOn();
        assertThat(run.best().score()).isLessThanOrEqualTo(last);
        assertThat(gogo.run("validate large.tim waiting.sln").figures()).containsEntry("unplaced", 0);
        assertThat(events(RunEvent.Kind.FAULT)).isEmpty();
    }

    private InputStream jar(int points, String version) throws IOException {
        return new ByteArrayInputStream(PluginJar.rule("gaps", GAPS.formatted(points), "", temp)
                .with("Bundle-Version", version)
                .bytes());
    }

    /** Counts the free periods between each student's classes, from the file and without the model's help. */
    private int gapsIn(String file) throws IOException {
        List<String> lines = Files.readAllLines(temp.resolve(file));
        int gaps = 0;
        for (int student = 0; student < run.instance().students(); student++) {
            Map<Integer, IntSummaryStatistics> days = Arrays.stream(
                            run.instance().eventsOf(student))
                    .mapToObj(event -> Integer.valueOf(lines.get(event).split(" ", -1)[0]))
                    .collect(Collectors.groupingBy(slot -> slot / 9, Collectors.summarizingInt(slot -> slot)));
            for (IntSummaryStatistics day : days.values()) {
                gaps += day.getMax() - day.getMin() + 1 - (int) day.getCount();
            }
        }
        return gaps;
    }
}
