package org.pbls.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pbls.experiments.Experiment;
import org.pbls.experiments.Result;
import org.pbls.io.files.Folders;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Score;

/** The results of an experiment so far: as lines for the terminal, as JSON, and as a page with tables and figures. */
public final class ExperimentReport {
    private final Samples samples;
    private final Comparisons comparisons;

    public ExperimentReport(Experiment experiment, List<Result> results) {
        samples = Samples.of(experiment, results);
        comparisons = new Comparisons(samples);
    }

    /** Returns a row for each instance and line-up, and what a reader must be warned of. */
    public List<String> lines() {
        Table table = new Table("llrrrrrrrr")
                .row(
                        "instance",
                        "line-up",
                        "complete",
                        "failed",
                        "best",
                        "mean",
                        "sd",
                        "seconds",
                        "paper",
                        "published");
        for (Sample sample : samples.all()) {
            Optional<PublishedFigures> published = PublishedFigures.of(sample.subject());
            table.row(
                    ResultSheets.titleOf(sample.subject()),
                    sample.contender().name(),
                    sample.complete() + "/" + sample.results().size(),
                    sample.failed(),
                    shown(sample.best()),
                    shown(sample.mean()) + (sample.leavesRunsOut() ? Cell.MARK : ""),
                    shown(sample.deviation()),
                    shown(sample.seconds()),
                    shown(published.map(PublishedFigures::paperMean).orElse(Double.NaN)),
                    shown(published.map(PublishedFigures::mean).orElse(Double.NaN)));
        }
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        lines.add("best, mean, sd: the penalty of the complete runs; " + Cell.MARK
                + " leaves out incomplete or failed runs");
        lines.add(
                "paper: the PB-LS paper's mean; published: the lowest mean of any method that we know of, for each instance");
        List<String> rules = Setup.ruleNames(samples);
        if (!rules.isEmpty()) {
            lines.add("rules in the penalty, or required: " + String.join(", ", rules));
        }
        lines.addAll(Setup.findings(samples, comparisons));
        lines.addAll(Setup.warnings(samples));
        return lines;
    }

    public Figures figures() {
        List<Figures> tests = comparisons.onInstances.stream()
                .map(test -> new Figures()
                        .put("instance", test.first().subject().name())
                        .put("first", test.first().contender().name())
                        .put("second", test.second().contender().name())
                        .put("effect", test.verdict().effect())
                        .put("p", test.verdict().p())
                        .put("holm", test.holm()))
                .toList();
        return new Figures()
                .put("seeds", samples.experiment().seeds())
                .put("finished", samples.all().stream().allMatch(sample -> sample.missing() == 0))
                .put("starved", samples.all().stream().mapToInt(Sample::starved).sum())
                .put(
                        "results",
                        samples.all().stream().map(ExperimentReport::figuresOf).toList())
                .put("tests", tests);
    }

    /** Writes the page, the tables and the figures into a folder, and returns the page's path. */
    public Path writeTo(Path folder) {
        List<Map<String, Object>> sections = new ArrayList<>();
        Consumer<Sheet> table = sheet -> {
            save(sheet, folder);
            if (!sheet.rows().isEmpty()) {
                sections.add(sectionOf(sheet));
            }
        };
        table.accept(Setup.lineUps(samples));
        table.accept(ResultSheets.failures(samples));
        table.accept(ResultSheets.starved(samples));
        table.accept(ResultSheets.comparison(samples, comparisons));
        sections.add(figure("box-plots", "Box plots", BoxPlot.NOTE, BoxPlot::of, folder));
        sections.add(figure("convergence", "Convergence", Convergence.NOTE, Convergence::of, folder));
        table.accept(TestSheets.onInstances(comparisons));
        table.accept(TestSheets.overall(comparisons));
        table.accept(TestSheets.ranks(samples));
        table.accept(ResultSheets.published(samples));
        table.accept(ResultSheets.neighbourhoods(samples));
        table.accept(ResultSheets.summary(samples));
        table.accept(Setup.rules(samples));
        save(ResultSheets.runs(samples), folder);
        Path page = folder.resolve("report.html");
        OutputFile.replace(
                page,
                Templates.render(
                        "report.html",
                        Map.of(
                                "name",
                                        Text.plain(String.valueOf(folder.toAbsolutePath()
                                                .normalize()
                                                .getFileName())),
                                "scope", Setup.scope(samples),
                                "warnings", Setup.warnings(samples),
                                "findings", Setup.findings(samples, comparisons),
                                "sections", sections)));
        return page;
    }

    private Map<String, Object> figure(
            String id, String title, String note, Function<List<Sample>, Panel> plot, Path folder) {
        String svg = Templates.figure(
                title, samples.names(), samples.rows().stream().map(plot).toList());
        OutputFile.replace(folder.resolve("figures").resolve(id + ".svg"), svg);
        return Map.of("id", id, "title", title, "note", note, "figure", List.of(svg), "table", false);
    }

    private static void save(Sheet sheet, Path folder) {
        Path tables = folder.resolve("tables");
        Map<String, Function<Sheet, String>> formats =
                Map.of(".csv", SheetFormats::csv, ".md", SheetFormats::markdown, ".tex", LatexTable::of);
        formats.forEach((extension, format) -> {
            Path file = tables.resolve(sheet.id() + extension);
            if (sheet.rows().isEmpty()) {
                // Such as the failures of an earlier report.
                Folders.delete(file);
            } else {
                OutputFile.replace(file, format.apply(sheet));
            }
        });
    }

    private static Map<String, Object> sectionOf(Sheet sheet) {
        Map<String, Object> table = Map.of(
                "header",
                cellsOf(sheet.header()),
                "rows",
                sheet.rows().stream().map(row -> Map.of("cells", cellsOf(row))).toList());
        return Map.of("id", sheet.id(), "title", sheet.title(), "note", sheet.note(), "figure", false, "table", table);
    }

    private static List<Map<String, String>> cellsOf(List<Cell> row) {
        return row.stream()
                .map(cell -> Map.of(
                        "text",
                        cell.text(),
                        "style",
                        (cell.number() ? "number" : "text") + (cell.strong() ? " strong" : "")))
                .toList();
    }

    private static Figures figuresOf(Sample sample) {
        List<Figures> runs = new ArrayList<>();
        for (Result result : sample.results()) {
            Score score = result.score();
            runs.add((score == null ? new Figures() : new Figures().put(score))
                    .put("seed", result.trial().seed())
                    .put("seconds", result.seconds())
                    .put("cpuSeconds", Double.isNaN(result.cpuSeconds()) ? null : result.cpuSeconds())
                    .put("starved", Double.isNaN(result.cpuSeconds()) ? null : result.starved())
                    .put("state", score == null ? "failed" : "done")
                    .put("detail", result.detail()));
        }
        return new Figures()
                .put("instance", sample.subject().name())
                .put("lineUp", sample.contender().name())
                .put("measure", sample.subject().countsUnplaced() ? "unplaced" : "penalty")
                .put(
                        "rulesInForce",
                        sample.subject().rules().isEmpty()
                                ? null
                                : sample.subject().rules())
                .put("complete", sample.complete())
                .put("failed", sample.failed())
                .put("starved", sample.starved())
                .put("missing", sample.missing())
                .put("best", Double.isNaN(sample.best()) ? null : (int) sample.best())
                .put("mean", Double.isNaN(sample.mean()) ? null : sample.mean())
                .put("standardDeviation", Double.isNaN(sample.deviation()) ? null : sample.deviation())
                .put("runs", runs)
                .put("published", sample.subject().published());
    }

    private static String shown(double value) {
        return Double.isNaN(value) ? "-" : Text.decimal(value, 2);
    }
}
