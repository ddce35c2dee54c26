package org.pbls.reports;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.solver.TracePoint;
import org.pbls.experiments.Result;
import org.pbls.io.text.Text;
import org.pbls.model.Score;

/** How the best timetable improved on one instance: the median run of each line-up, in a band from quartile to quartile. */
final class Convergence {
    static final String NOTE =
            "The line is the median over the runs of the best result so far, and the band spans the quartiles. A line starts"
                    + " once half of the runs have a complete timetable. An outside program gives no trace, so a circle marks its median result."
                    + " Wide ranges are on a logarithmic scale.";

    private static final int STEPS = 100;

    /** Stands for a run that has no result yet. It is finite, so that quartiles can be interpolated. */
    private static final double NONE_YET = 1e30;

    private static final double HIGHEST_PENALTY = 1e12;

    private Convergence() {}

    static Panel of(List<Sample> row) {
        boolean byMoves =
                row.stream().allMatch(sample -> sample.contender().seconds().isEmpty());
        ToDoubleFunction<TracePoint> clock = point -> byMoves ? (double) point.moves() : point.seconds();
        double end = row.stream()
                .flatMap(sample -> sample.results().stream())
                .mapToDouble(result -> byMoves
                        ? result.trace().stream().mapToDouble(clock).max().orElse(0)
                        : result.seconds())
                .max()
                .orElse(0);
        Axis time = Axis.linear(0, end, byMoves);
        List<List<double[]>> curves =
                row.stream().map(sample -> curve(sample, clock, time.most())).toList();
        DoubleSummaryStatistics range = Stream.concat(
                        curves.stream().flatMap(List::stream), row.stream().map(Sample::values))
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value < HIGHEST_PENALTY)
                .summaryStatistics();
        Axis axis = range.getCount() == 0 ? Axis.linear(0, 1, true) : Axis.wide(range.getMin(), range.getMax());
        Panel panel = new Panel(ResultSheets.titleOf(row.get(0).subject()), axis);
        time.ticks()
                .forEach(tick -> panel.below(time.share(tick), 0, byMoves ? Text.count(tick) : Text.decimal(tick, 4)));
        panel.below(0.5, 1, byMoves ? "moves" : "seconds");
        for (int series = 0; series < row.size(); series++) {
            Sample sample = row.get(series);
            draw(panel, curves.get(series), series);
            if (sample.contender().program() != null && sample.values().length > 0) {
                panel.dot(time.share(sample.seconds()), BoxPlot.quartiles(sample.values())[1], series);
            }
        }
        return panel;
    }

    /** Returns the three quartiles at each step. */
    static List<double[]> curve(Sample sample, ToDoubleFunction<TracePoint> clock, double end) {
        if (sample.results().isEmpty()) {
            return List.of();
        }
        List<double[]> runs = sample.results().stream()
                .map(result -> steps(result, clock, end))
                .toList();
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> BoxPlot.quartiles(
                        runs.stream().mapToDouble(run -> run[step]).toArray()))
                .toList();
    }

    private static double[] steps(Result result, ToDoubleFunction<TracePoint> clock, double end) {
        double[] values = new double[STEPS + 1];
        Arrays.fill(values, NONE_YET);
        boolean countsUnplaced = result.trial().subject().countsUnplaced();
        // A trace does not say when required rules were first kept, only the result whether they were.
        Score score = result.score();
        for (TracePoint point : result.trace()) {
            if (score != null && score.brokenRules() == 0 && (countsUnplaced || point.unplaced() == 0)) {
                int from = (int) Math.min(STEPS, Math.ceil(STEPS * clock.applyAsDouble(point) / end));
                Arrays.fill(values, from, values.length, countsUnplaced ? point.unplaced() : point.penalty());
            }
        }
        return values;
    }

    private static void draw(Panel panel, List<double[]> curve, int series) {
        List<String> median = new ArrayList<>();
        Deque<String> band = new ArrayDeque<>();
        for (int step = 0; step < curve.size(); step++) {
            double[] quartiles = curve.get(step);
            if (quartiles[1] < HIGHEST_PENALTY) {
                double across = (double) step / STEPS;
                median.add(panel.point(across, quartiles[1]));
                band.addFirst(panel.point(across, quartiles[0]));
                band.addLast(panel.point(across, quartiles[2]));
            }
        }
        if (!median.isEmpty()) {
            panel.area("M" + String.join("L", band), series, 0);
            panel.line("M" + String.join("L", median), series, true);
        }
    }
}
