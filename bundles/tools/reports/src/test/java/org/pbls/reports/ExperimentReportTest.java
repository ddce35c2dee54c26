package org.pbls.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.TracePoint;
import org.pbls.experiments.Contender;
import org.pbls.experiments.Experiment;
import org.pbls.experiments.Result;
import org.pbls.experiments.Rules;
import org.pbls.experiments.Subject;
import org.pbls.experiments.Trial;
import org.pbls.model.Score;

class ExperimentReportTest {
    private static final String AWKWARD = "=a_b <i>&\"c\" 100% $x|y";
    private static final int FAILED = -1;
    private static final int INCOMPLETE = -2;

    @TempDir
    Path folder;

    @Test
    void aLineUpThatIsAlwaysLowerWins() throws IOException {
        report("new", new int[] {1, 2, 3, 4, 5}, new int[] {6, 7, 8, 9, 20}).writeTo(folder);

        assertThat(table("comparison.md"))
                .contains("| x | 1 | 6 | **3.00** | 10.00 | 1.58 | 5.70 | 0.008 | **0.008** |");
        assertThat(table("tests.md")).contains("| x | new | old | 1.00 | 0.008 | **0.008** | new |");
        assertThat(table("ranks.md")).contains("| **Mean rank** | **1.00** | **2.00** |");
        assertThat(folder.resolve("report.html")).content().contains("new is significantly better than old on 1 of 1");
    }

    @Test
    void theWinnerIsNamedFirst() {
        assertThat(report("new", new int[] {6, 7, 8, 9, 20}, new int[] {1, 2, 3, 4, 5})
                        .lines())
                .contains("old is significantly better than new on 1 of 1 instance, and worse on 0.");
    }

    @Test
    void failedAndIncompleteRunsAreShownAndCountAgainstTheirLineUp() throws IOException {
        ExperimentReport report =
                report("new", new int[] {1, FAILED, FAILED, INCOMPLETE, INCOMPLETE}, new int[] {6, 7, 8, 9, 10});
        report.writeTo(folder);

        assertThat(table("summary.md")).contains("| x | new | 1 | 2 | **2** | 0 | 1 | 1.00\\* |");
        assertThat(table("tests.md")).contains("| x | new | old | 0.20 |");
        assertThat(table("comparison.csv")).contains(",1 of 5,5 of 5");
        assertThat(table("overall.md")).contains("| new | old | 0 | 0 | 1 | -1.00 |");
        assertThat(table("ranks.md")).contains("| x | 2.0 | 1.0 |");
        assertThat(table("failures.md")).contains("| x | new | 2 | it threw |");
        assertThat(report.lines()).contains("2 runs failed.", "2 runs left events unplaced.");
    }

    @Test
    void anUnfinishedExperimentSaysSo() {
        assertThat(report("new", new int[] {1}, new int[0]).writeTo(folder))
                .content()
                .contains("it lacks 9 runs")
                .doesNotContain("NaN");
    }

    @Test
    void tooFewSeedsAreNotTakenForNoDifference() {
        Experiment experiment = new Experiment(
                List.of(new Subject("x", "1-x", "", "", null)),
                List.of(contender("a"), contender("b")),
                Rules.NONE,
                1,
                3);
        List<Result> results = experiment.trials().stream()
                .map(trial -> result(trial, (int) trial.seed()))
                .toList();

        assertThat(new ExperimentReport(experiment, results).lines())
                .anyMatch(line -> line.startsWith("3 seeds cannot show") && line.contains("at least 4;"));
    }

    @Test
    void namesStayTextInEveryFormat() throws IOException {
        Path page = report(AWKWARD, new int[] {1, 2}, new int[] {3, 4}).writeTo(folder);

        assertThat(page).content().contains("a_b &lt;i&gt;&amp;&quot;c&quot;").doesNotContain("<i>", "<script", "src=");
        assertThat(folder.resolve("figures/convergence.svg"))
                .content()
                .contains("&lt;i&gt;")
                .doesNotContain("<i>");
        assertThat(table("summary.csv")).contains("x,\"'=a_b <i>&\"\"c\"\" 100% $x|y\",2,");
        assertThat(table("summary.md")).contains("| =a\\_b \\<i\\>\\&\"c\" 100% \\$x\\|y |");
        assertThat(table("ranks.tex")).contains("=a\\_b \\textless{}i\\textgreater{}\\&", "100\\% \\$x\\textbar{}y &");
    }

    @Test
    void theConvergenceCurveIsTheMedianOfTheBestSoFar() {
        Contender contender = contender("a");
        Subject subject = new Subject("x", "1-x", "", "", null);
        List<Result> results = IntStream.of(10, 20, 60)
                .mapToObj(penalty -> result(new Trial("", subject, contender, 1), penalty))
                .toList();

        List<double[]> curve = Convergence.curve(new Sample(subject, contender, results, 3), TracePoint::seconds, 1);

        assertThat(curve.get(10)[1]).as("before any is complete").isGreaterThan(1e12);
        assertThat(curve.get(50)).containsExactly(115, 120, 140);
        assertThat(curve.get(100)).containsExactly(15, 20, 40);
    }

    private String table(String name) throws IOException {
        return Files.readString(folder.resolve("tables").resolve(name));
    }

    private static ExperimentReport report(String name, int[] first, int[] second) {
        Experiment experiment = new Experiment(
                List.of(new Subject("x", "1-x", "", "", null)),
                List.of(contender(name), contender("old")),
                Rules.NONE,
                1,
                5);
        List<Result> results = new ArrayList<>();
        for (Trial trial : experiment.trials()) {
            int[] penalties = trial.contender().name().equals(name) ? first : second;
            if (trial.seed() <= penalties.length) {
                results.add(result(trial, penalties[(int) trial.seed() - 1]));
            }
        }
        return new ExperimentReport(experiment, results);
    }

    private static Result result(Trial trial, int penalty) {
        int out = penalty == INCOMPLETE ? 1 : 0;
        int points = Math.max(0, penalty);
        Score score = penalty == FAILED ? null : new Score(0, out, out, points, 0, 0, points);
        List<TracePoint> trace = List.of(
                new TracePoint(0, 0, 5, 0),
                new TracePoint(0.25, 9, out, points + 100),
                new TracePoint(0.75, 99, out, points));
        return new Result(
                trial,
                score,
                score == null ? "it threw" : "budget spent",
                1,
                trace,
                List.of(),
                "a machine",
                Map.of(),
                Double.NaN,
                false);
    }

    static Contender contender(String name) {
        Request request = Request.builder()
                .construction("c")
                .controller("k")
                .search("s")
                .neighbourhoods(List.of("n"))
                .budget(Budget.ofTime(Duration.ofSeconds(1)))
                .build();
        return new Contender(name, request, Map.of(), null);
    }
}
