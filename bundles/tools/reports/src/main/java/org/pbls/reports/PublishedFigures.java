package org.pbls.reports;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pbls.experiments.Subject;
import org.pbls.io.json.Figures;

/**
 * What has been published for an instance.
 *
 * @param best the lowest result of any run
 * @param mean the lowest mean
 * @param source where that mean is from
 * @param paperMean the PB-LS paper's mean, or NaN
 */
record PublishedFigures(double best, double mean, String source, double paperMean) {
    static Optional<PublishedFigures> of(Subject subject) {
        return Optional.ofNullable(subject.published()).map(entry -> {
            List<Figures> results = entry.objects("results");
            Figures lowest = Collections.min(results, Comparator.comparingDouble(PublishedFigures::meanOf));
            return new PublishedFigures(
                    results.stream()
                            .filter(result -> result.has("best"))
                            .mapToDouble(result -> result.number("best").doubleValue())
                            .min()
                            .orElseThrow(),
                    meanOf(lowest),
                    lowest.text("source"),
                    results.stream()
                            .filter(result -> result.text("source").endsWith("(PB-LS)"))
                            .mapToDouble(PublishedFigures::meanOf)
                            .findFirst()
                            .orElse(Double.NaN));
        });
    }

    /** A mean that was not published is NaN, which sorts last. */
    private static double meanOf(Figures result) {
        return result.has("mean") ? result.number("mean").doubleValue() : Double.NaN;
    }
}
