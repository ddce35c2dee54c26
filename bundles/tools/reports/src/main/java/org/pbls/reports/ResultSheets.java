package org.pbls.reports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.experiments.Result;
import org.pbls.experiments.Subject;
import org.pbls.experiments.Trial;
import org.pbls.io.json.Figures;
import org.pbls.model.Score;

/** The tables that describe the results. */
final class ResultSheets {
    private static final String MEASURE =
            "Best, mean and sample standard deviation are of the penalty of the complete runs,"
                    + " or of the unplaced events where the instance is marked so.";

    private static final String LEFT_OUT =
            " A " + Cell.MARK + " marks a mean that leaves out incomplete or failed runs.";

    private ResultSheets() {}

    static Sheet summary(Samples samples) {
        List<List<Cell>> rows = samples.all().stream()
                .map(sample -> List.of(
                        nameOf(sample.subject()),
                        Cell.of(sample.contender().name()),
                        Cell.of(sample.complete(), 0),
                        Cell.of(sample.incomplete(), 0),
                        Cell.of(sample.failed(), 0).strongIf(sample.failed() > 0),
                        Cell.of(sample.missing(), 0),
                        Cell.of(sample.best(), 0),
                        meanOf(sample),
                        Cell.of(sample.deviation(), 2),
                        Cell.of(sample.seconds(), 1)))
                .toList();
        return new Sheet(
                "summary",
                2,
                "Runs and results",
                MEASURE + LEFT_OUT,
                List.of(
                        "Instance",
                        "Line-up",
                        "Complete",
                        "Incomplete",
                        "Failed",
                        "Missing",
                        "Best",
                        "Mean",
                        "SD",
                        "Seconds"),
                rows);
    }

    /** The layout of the paper's Table 3. */
    static Sheet comparison(Samples samples, Comparisons comparisons) {
        List<String> names = samples.names();
        List<String> columns = new ArrayList<>(List.of("Instance"));
        List.of("Best", "Mean", "SD").forEach(figure -> names.forEach(name -> columns.add(figure + ": " + name)));
        boolean pair = names.size() == 2;
        columns.addAll(pair ? List.of("p", "p (Holm)") : List.of());
        boolean partial = samples.all().stream().anyMatch(sample -> sample.values().length < sample.planned());
        columns.addAll(
                partial ? names.stream().map(name -> "Runs in mean: " + name).toList() : List.of());
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Sample> row : samples.rows()) {
            List<Cell> cells = new ArrayList<>(List.of(nameOf(row.get(0).subject())));
            row.forEach(sample -> cells.add(Cell.of(sample.best(), 0)));
            row.forEach(sample -> cells.add(meanOf(sample).strongIf(leads(sample, row))));
            row.forEach(sample -> cells.add(Cell.of(sample.deviation(), 2)));
            if (pair) {
                cells.addAll(comparisons.onInstances.stream()
                        .filter(test -> test.first()
                                .subject()
                                .name()
                                .equals(row.get(0).subject().name()))
                        .map(TestSheets::probabilities)
                        .findFirst()
                        .orElse(Collections.nCopies(2, Cell.of(Double.NaN, 0))));
            }
            cells.addAll(partial ? row.stream().map(ResultSheets::runsInMean).toList() : List.of());
            rows.add(cells);
        }
        String note = MEASURE + " Bold marks the line-up that leads"
                + (pair ? ", and a rank-sum test that is significant after Holm's correction." : ".");
        return new Sheet("comparison", 1, "Line-ups side by side", note + LEFT_OUT, columns, rows);
    }

    static Sheet published(Samples samples) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Sample sample : samples.all()) {
            PublishedFigures.of(sample.subject())
                    .ifPresent(published -> rows.add(List.of(
                            nameOf(sample.subject()),
                            Cell.of(sample.contender().name()),
                            Cell.of(sample.best(), 0),
                            Cell.of(published.best(), 0),
                            Cell.of(sample.best() - published.best(), 0),
                            meanOf(sample),
                            Cell.of(published.mean(), 2),
                            Cell.of(sample.mean() - published.mean(), 2)
                                    .strongIf(!sample.leavesRunsOut() && sample.mean() < published.mean()),
                            runsInMean(sample),
                            Cell.of(published.paperMean(), 2),
                            Cell.of(published.source()))));
        }
        return new Sheet(
                "published",
                2,
                "Beside the published results",
                "The published figures are the best of several methods for each instance, from other budgets and older machines. A gap"
                        + " is ours minus theirs, in points since many are 0; bold is a lower mean." + LEFT_OUT,
                List.of(
                        "Instance",
                        "Line-up",
                        "Best",
                        "Published best",
                        "Gap of best",
                        "Mean",
                        "Published mean",
                        "Gap of mean",
                        "Runs in mean",
                        "PB-LS paper's mean",
                        "Source of the published mean"),
                rows);
    }

    static Sheet neighbourhoods(Samples samples) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : samples.names()) {
            List<Figures> all = samples.results().stream()
                    .filter(result -> !result.failed()
                            && result.trial().contender().name().equals(name))
                    .flatMap(result -> result.statistics().stream())
                    .toList();
            all.stream()
                    .collect(Collectors.groupingBy(
                            row -> row.text("name") + (row.flag("shake") ? " (shake)" : ""),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .entrySet()
                    .stream()
                    .filter(own -> sum(own.getValue(), "draws") > 0)
                    .forEach(own -> rows.add(List.of(
                            Cell.of(name),
                            Cell.of(own.getKey()),
                            share(own.getValue(), "draws", all, "draws"),
                            share(own.getValue(), "seconds", all, "seconds"),
                            share(own.getValue(), "gained", all, "gained"),
                            share(own.getValue(), "accepted", own.getValue(), "draws"),
                            share(own.getValue(), "improving", own.getValue(), "draws"))));
        }
        return new Sheet(
                "neighbourhoods",
                2,
                "What each neighbourhood contributed",
                "Over all runs of a line-up. Draws, time and gain are shares of the line-up's; gain is the penalty that improving"
                        + " moves took off, which counts points that were regained after going uphill. Accepted and improving are"
                        + " shares of the neighbourhood's own draws. Only a line-up without it shows what one is worth.",
                List.of("Line-up", "Neighbourhood", "Draws %", "Time %", "Gain %", "Accepted %", "Improving %"),
                rows);
    }

    static Sheet failures(Samples samples) {
        List<List<Cell>> rows = samples.results().stream()
                .filter(Result::failed)
                .map(result -> withTrial(result, Stream.of(Cell.of(result.detail()))))
                .toList();
        return new Sheet(
                "failures",
                3,
                "Failed runs",
                "These rank last in the tests. bench --retry runs them again.",
                List.of("Instance", "Line-up", "Seed", "Cause"),
                rows);
    }

    static Sheet starved(Samples samples) {
        List<List<Cell>> rows = samples.results().stream()
                .filter(Result::starved)
                .map(result -> withTrial(
                        result,
                        Stream.of(
                                Cell.of(result.trial().contender().threads(), 0),
                                Cell.of(result.seconds(), 2),
                                Cell.of(result.cpuSeconds(), 2))))
                .toList();
        return new Sheet(
                "starved",
                3,
                "Runs that did not get their CPU time",
                "These were suspended, or shared their cores. They count in every table like the others, to the harm of their line-ups."
                        + " bench --repeat-starved runs them again.",
                List.of("Instance", "Line-up", "Seed", "Threads", "Seconds", "CPU seconds"),
                rows);
    }

    static Sheet runs(Samples samples) {
        List<ToIntFunction<Score>> parts = List.of(Score::penalty, Score::unplaced, Score::distanceToFeasibility);
        Map<String, ToIntFunction<Score>> ruleParts = new LinkedHashMap<>();
        for (String rule : Setup.ruleNames(samples)) {
            ruleParts.putIfAbsent("Broken required rules", Score::brokenRules);
            ruleParts.put("Rule " + rule, score -> score.pointsOf(rule));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Result result : samples.results()) {
            Score score = result.score();
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(score == null ? "failed" : "done")));
            parts.forEach(part -> cells.add(Cell.of(score == null ? Double.NaN : part.applyAsInt(score), 0)));
            cells.add(Cell.of(result.seconds(), 3));
            ruleParts
                    .values()
                    .forEach(part -> cells.add(Cell.of(score == null ? Double.NaN : part.applyAsInt(score), 0)));
            rows.add(withTrial(result, cells.stream()));
        }
        return new Sheet(
                "runs",
                3,
                "Every run",
                "One row for each run that has ended.",
                Stream.concat(
                                Stream.of(
                                        "Instance",
                                        "Line-up",
                                        "Seed",
                                        "State",
                                        "Penalty",
                                        "Unplaced",
                                        "Distance to feasibility",
                                        "Seconds"),
                                ruleParts.keySet().stream())
                        .toList(),
                rows);
    }

    static String titleOf(Subject subject) {
        return subject.name() + (subject.countsUnplaced() ? " (unplaced)" : "");
    }

    private static Cell nameOf(Subject subject) {
        return Cell.of(titleOf(subject));
    }

    private static Cell meanOf(Sample sample) {
        return Cell.of(sample.mean(), 2).markedIf(sample.leavesRunsOut());
    }

    private static Cell runsInMean(Sample sample) {
        return Cell.of(sample.values().length + " of " + sample.planned());
    }

    private static boolean leads(Sample sample, List<Sample> row) {
        return row.stream()
                        .noneMatch(other -> other.results().isEmpty() || Sample.BEST_FIRST.compare(other, sample) < 0)
                && row.stream().anyMatch(other -> Sample.BEST_FIRST.compare(other, sample) > 0);
    }

    private static List<Cell> withTrial(Result result, Stream<Cell> rest) {
        Trial trial = result.trial();
        String seed = String.valueOf(trial.seed());
        return Stream.concat(
                        Stream.of(
                                Cell.of(trial.subject().name()),
                                Cell.of(trial.contender().name()),
                                new Cell(seed, seed, true, false)),
                        rest)
                .toList();
    }

    private static Cell share(List<Figures> part, String partKey, List<Figures> whole, String wholeKey) {
        return Cell.of(100 * sum(part, partKey) / sum(whole, wholeKey), 2);
    }

    private static double sum(List<Figures> rows, String key) {
        return rows.stream().mapToDouble(row -> row.number(key).doubleValue()).sum();
    }
}
