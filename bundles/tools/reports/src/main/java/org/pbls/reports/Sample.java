package org.pbls.reports;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.pbls.experiments.Contender;
import org.pbls.experiments.Result;
import org.pbls.experiments.Subject;
import org.pbls.model.Score;

/**
 * The runs of one line-up on one instance.
 *
 * @param subject the instance
 * @param contender the line-up
 * @param results the runs that have ended, failed ones included
 * @param planned how many there should be
 */
record Sample(Subject subject, Contender contender, List<Result> results, int planned) {
    /** Fewer failures first, then fewer students and events left out, then fewer broken rules, then the lower penalty: all as means. */
    static final Comparator<Sample> BEST_FIRST = Comparator.<Sample>comparingDouble(
                    sample -> (double) sample.failed() / sample.results.size())
            .thenComparingDouble(sample ->
                    sample.meanOf(score -> sample.subject.countsUnplaced() ? 0 : score.distanceToFeasibility()))
            .thenComparingDouble(sample -> sample.meanOf(Score::unplaced))
            .thenComparingDouble(sample -> sample.meanOf(Score::brokenRules))
            .thenComparingDouble(
                    sample -> sample.meanOf(score -> sample.subject.countsUnplaced() ? 0 : score.penalty()));

    int complete() {
        return (int) results.stream().filter(Result::complete).count();
    }

    int failed() {
        return (int) results.stream().filter(Result::failed).count();
    }

    int starved() {
        return (int) results.stream().filter(Result::starved).count();
    }

    int incomplete() {
        return results.size() - complete() - failed();
    }

    /** Counts the runs that did not fail, and have some of a part of the score. */
    int having(ToIntFunction<Score> part) {
        return (int) scores().filter(score -> part.applyAsInt(score) > 0).count();
    }

    int missing() {
        return planned - results.size();
    }

    /** What is averaged. Leaving events out lowers the penalty, so an incomplete run's is not comparable. */
    double[] values() {
        return subject.countsUnplaced()
                ? scores().mapToDouble(Score::unplaced).toArray()
                : scores().filter(Score::feasible).mapToDouble(Score::penalty).toArray();
    }

    /** Tells whether a run that has ended is not among the {@link #values}. */
    boolean leavesRunsOut() {
        return values().length < results.size();
    }

    /** These three are NaN where there are too few values. */
    double best() {
        return Arrays.stream(values()).min().orElse(Double.NaN);
    }

    double mean() {
        return Mean.of(values()).getAsDouble();
    }

    double deviation() {
        return values().length < 2 ? Double.NaN : StandardDeviation.of(values()).getAsDouble();
    }

    double seconds() {
        return results.stream().mapToDouble(Result::seconds).average().orElse(Double.NaN);
    }

    /** Orders runs for the rank tests, which so count every run: incomplete ones after complete, and failed ones last. */
    Comparator<Result> order() {
        Comparator<Score> scores =
                subject.countsUnplaced() ? Comparator.comparingInt(Score::unplaced) : Comparator.naturalOrder();
        return Comparator.comparing(Result::score, Comparator.nullsLast(scores));
    }

    private double meanOf(ToIntFunction<Score> part) {
        return scores().mapToInt(part).average().orElse(0);
    }

    private Stream<Score> scores() {
        return results.stream().map(Result::score).filter(Objects::nonNull);
    }
}
