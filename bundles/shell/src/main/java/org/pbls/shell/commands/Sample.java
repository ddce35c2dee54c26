package org.pbls.shell.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbls.catalogue.PublicInstance.Result;
import org.pbls.model.Score;

/** The finished runs of one instance, and their statistics. */
final class Sample {
    static final List<String> COLUMNS =
            List.of("instance", "complete", "best", "mean", "sd", "seconds", "paper", "published", "by");

    private final Path file;
    private final Optional<Published> published;
    private final List<Score> scores = new ArrayList<>();
    private final List<Figures> runs = new ArrayList<>();
    private double seconds;

    Sample(Path file, Optional<Published> published) {
        this.file = file;
        this.published = published;
    }

    void add(Score score, double runSeconds, Figures run) {
        scores.add(score);
        runs.add(run);
        seconds += runSeconds;
    }

    int runs() {
        return runs.size();
    }

    boolean countsUnplaced() {
        return published.filter(Published::countsUnplaced).isPresent();
    }

    List<String> cells() {
        Optional<Result> lowest = published.map(Published::lowestMean);
        return List.of(
                file.getFileName() + (countsUnplaced() ? " *" : ""),
                complete() + "/" + runs(),
                cell(best()),
                cell(mean()),
                cell(deviation()),
                cell(runs.isEmpty() ? null : seconds / runs()),
                cell(published.flatMap(Published::paper).map(Result::mean).orElse(null)),
                cell(lowest.map(Result::mean).orElse(null)),
                lowest.map(Result::source).orElse(""));
    }

    Figures figures() {
        return new Figures()
                .put("instance", file.toString())
                .put("measure", countsUnplaced() ? "unplaced" : "penalty")
                .put("complete", complete())
                .put("best", best())
                .put("mean", mean())
                .put("standardDeviation", deviation())
                .put("runs", runs)
                .put("published", published.map(Published::figures).orElse(null));
    }

    private long complete() {
        return scores.stream().filter(Score::feasible).count();
    }

    /** Leaving events out lowers the penalty, so the penalty of an incomplete run is not comparable. */
    private int[] values() {
        return countsUnplaced()
                ? scores.stream().mapToInt(Score::unplaced).toArray()
                : scores.stream()
                        .filter(Score::feasible)
                        .mapToInt(Score::penalty)
                        .toArray();
    }

    private @Nullable Integer best() {
        return Arrays.stream(values()).boxed().min(Integer::compare).orElse(null);
    }

    private @Nullable Double mean() {
        int[] values = values();
        return values.length == 0 ? null : Arrays.stream(values).average().orElseThrow();
    }

    /** Of a sample, so with n - 1, and undefined for one run. */
    private @Nullable Double deviation() {
        int[] values = values();
        Double mean = mean();
        if (mean == null || values.length < 2) {
            return null;
        }
        double squares = Arrays.stream(values)
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / (values.length - 1));
    }

    private static String cell(@Nullable Number value) {
        return value == null ? "-" : Text.decimal(value.doubleValue(), 2);
    }
}
