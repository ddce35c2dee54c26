package org.pbls.reports;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.statistics.descriptive.Quantile;

/** Tukey's box and whisker plot of one instance, as in the paper's Fig. 3. */
final class BoxPlot {
    static final String NOTE =
            "The box spans the quartiles, with the median across it. Whiskers reach the last run within one and a half"
                    + " boxes, and circles are the runs beyond. Under each box: the line-up's number, and how many of its runs are shown, if not all.";

    private BoxPlot() {}

    static Panel of(List<Sample> row) {
        DoubleSummaryStatistics range = row.stream()
                .flatMapToDouble(sample -> Arrays.stream(sample.values()))
                .summaryStatistics();
        Axis axis = range.getCount() == 0 ? Axis.linear(0, 1, true) : Axis.linear(range.getMin(), range.getMax(), true);
        Panel panel = new Panel(ResultSheets.titleOf(row.get(0).subject()), axis);
        for (int series = 0; series < row.size(); series++) {
            Sample sample = row.get(series);
            double centre = (series + 0.5) / row.size();
            double[] values = sample.values();
            panel.below(centre, 0, String.valueOf(series + 1));
            if (values.length < sample.planned()) {
                panel.below(centre, 1, values.length + "/" + sample.planned());
            }
            if (values.length > 0) {
                draw(panel, values, series, centre, Math.min(0.12, 0.3 / row.size()));
            }
        }
        return panel;
    }

    /** The quartiles as R and spreadsheets define them. */
    static double[] quartiles(double[] values) {
        return Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).evaluate(values.clone(), 0.25, 0.5, 0.75);
    }

    private static void draw(Panel panel, double[] values, int series, double centre, double half) {
        double[] q = quartiles(values);
        double reach = 1.5 * (q[2] - q[0]);
        double low =
                Arrays.stream(values).filter(value -> value >= q[0] - reach).reduce(q[0], Math::min);
        double high =
                Arrays.stream(values).filter(value -> value <= q[2] + reach).reduce(q[2], Math::max);
        panel.area(
                across(panel, centre, half, q[0]) + "L" + panel.point(centre + half, q[2]) + "L"
                        + panel.point(centre - half, q[2]),
                series,
                1);
        panel.line(
                across(panel, centre, half, q[1])
                        + across(panel, centre, half / 2, low)
                        + across(panel, centre, half / 2, high)
                        + "M" + panel.point(centre, low) + "L" + panel.point(centre, q[0])
                        + "M" + panel.point(centre, high) + "L" + panel.point(centre, q[2]),
                series,
                false);
        Arrays.stream(values)
                .filter(value -> value < low || value > high)
                .distinct()
                .forEach(value -> panel.dot(centre, value, series));
    }

    private static String across(Panel panel, double centre, double half, double value) {
        return "M" + panel.point(centre - half, value) + "L" + panel.point(centre + half, value);
    }
}
