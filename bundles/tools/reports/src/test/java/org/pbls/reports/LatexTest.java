package org.pbls.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.solver.TracePoint;
import org.pbls.experiments.Experiment;
import org.pbls.experiments.Result;
import org.pbls.experiments.Rules;
import org.pbls.experiments.Subject;
import org.pbls.experiments.Trial;
import org.pbls.io.json.Figures;
import org.pbls.model.Score;

/** Has pdflatex set the tables, in the document that docs/experiments.md shows. */
class LatexTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsPdflatex() throws Exception {
        assumeTrue(
                run("sh", "-c", "command -v pdflatex && command -v pdftotext && kpsewhich booktabs.sty") == 0,
                "pdflatex, booktabs or pdftotext is not installed");
    }

    @Test
    void everyTableOfThreeLineUpsFitsThePage() throws Exception {
        report(List.of("default", "with hop", "α=200"), numbered("comp-2007-2-", 24), 5);

        assertThat(folder.resolve("tables").toFile().list((in, name) -> name.endsWith(".tex")))
                .hasSize(12);
        assertThat(set("10pt", "%s")).contains("α=200", "comp-2007-2-24");
    }

    @Test
    void aTableIsNotCutBetweenTheMeans() throws Exception {
        report(List.of("default", "adaptive", "memetic_50% & co"), numbered("medium", 2), 2);

        String[] parts =
                Files.readString(folder.resolve("tables/comparison.tex")).split("begin\\{tabular}");
        assertThat(parts).hasSizeGreaterThan(2);
        assertThat(parts).filteredOn(part -> part.contains("Mean:")).hasSize(1);
    }

    @Test
    void aShortTableMayStandInAFloat() throws Exception {
        report(List.of("PB-LS", "MPCA-ARDA"), numbered("medium", 2), 2);

        assertThat(set("10pt", "\\begin{table}\\centering\\caption{A}%s\\end{table}\\clearpage"))
                .contains("MPCA-ARDA");
    }

    @Test
    @Tag("long")
    void manyAndLongNamesInAnyScriptFitAtEverySize() throws Exception {
        List<String> lineUps = List.of(
                "annealing with a slower cooling and all nine neighbourhoods",
                "W".repeat(300),
                "Ωμέγα λ≤3",
                "Базовый",
                "Łódź façade Straße ą",
                "中文 😀",
                "[*] \\end{tabular} ^^M ~#%&_$\n");
        report(
                lineUps,
                Stream.concat(numbered("i", 9).stream(), lineUps.stream()).toList(),
                2);

        for (String size : List.of("10pt", "11pt", "12pt")) {
            assertThat(set(size, "%s")).contains("Bazovy", "Straße", "[U+4E2D]", "[U+1F600]", "i9");
        }
    }

    @Test
    @Tag("long")
    void noCharacterIsWiderThanItIsTakenToBe() throws Exception {
        List<List<Cell>> rows = IntStream.concat(IntStream.range('!', 0x500), IntStream.range(0x2010, 0x2270))
                .mapToObj(c -> Cell.of(Character.toString(c).repeat(150)))
                // One of those that are spelled out stands for all.
                .filter(cell -> cell.text().startsWith("ą")
                        || !LatexText.of(cell).get(0).code().contains("U+"))
                .flatMap(cell -> Stream.of(List.of(cell), List.of(cell.strongIf(true))))
                .toList();
        Files.createDirectory(folder.resolve("tables"));
        Files.writeString(
                folder.resolve("tables/all.tex"), LatexTable.of(new Sheet("all", 1, "All", "", List.of("A"), rows)));

        assertThat(set("11pt", "%s")).contains("αααα", "WWWW");
    }

    /** Returns the text of the PDF. */
    private String set(String size, String around) throws Exception {
        try (Stream<Path> files = Files.list(folder.resolve("tables"))) {
            Files.writeString(
                    folder.resolve("all.tex"),
                    files.map(file -> String.valueOf(file.getFileName()))
                            .filter(name -> name.endsWith(".tex"))
                            .sorted()
                            .map(name -> around.replace("%s", "\\input{tables/" + name + "}"))
                            .collect(Collectors.joining(
                                    "\n\n",
                                    "\\documentclass[" + size + "]{article}\\usepackage{booktabs}\\begin{document}\n",
                                    "\n\\end{document}\n")));
        }
        int exitCode = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "all.tex");

        assertThat(Files.readAllLines(folder.resolve("all.log"), StandardCharsets.ISO_8859_1))
                .filteredOn(line -> line.matches("(!|Overfull|Missing character|.*Float too large).*"))
                .isEmpty();
        assertThat(exitCode).isZero();
        assertThat(run("pdftotext", "-enc", "UTF-8", "all.pdf")).isZero();
        return Files.readString(folder.resolve("all.txt"));
    }

    private int run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    private static List<String> numbered(String name, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> name + i).toList();
    }

    private void report(List<String> lineUps, List<String> instances, int seeds) {
        Figures published = Figures.parse("""
                {"measure":"penalty","results":[{"source":"A long list of authors and a year, 2014 (PB-LS)","best":41,"mean":52.6}]}""");
        Experiment experiment = new Experiment(
                instances.stream()
                        .map(name ->
                                new Subject(name, "1-x", "", "min-days (required), isolated (weight 1)", published))
                        .toList(),
                lineUps.stream().map(ExperimentReportTest::contender).toList(),
                Rules.NONE,
                1,
                seeds);
        SplittableRandom random = new SplittableRandom(1);
        List<Trial> trials = experiment.trials();
        new ExperimentReport(
                        experiment,
                        IntStream.range(0, trials.size())
                                .mapToObj(i -> result(trials.get(i), i == 1, random.nextInt(2_000)))
                                .toList())
                .writeTo(folder);
    }

    private static Result result(Trial trial, boolean failed, int penalty) {
        Score score = new Score(0, 0, 0, penalty, 0, 0, penalty, 0, 0, Map.of("min-days", 0, "isolated", 7), Map.of());
        Figures statistics = Figures.parse("""
                {"name":"ejection","shake":false,"draws":9,"seconds":1,"gained":5,"accepted":3,"improving":1}""");
        return new Result(
                trial,
                failed ? null : score,
                ("neighbourhood " + trial.contender().name() + " threw java.lang.IllegalStateException; ").repeat(8),
                190.123,
                List.of(new TracePoint(1, 1, 0, penalty)),
                List.of(statistics),
                "a machine",
                Map.of(),
                23.7,
                penalty % 20 == 0);
    }
}
