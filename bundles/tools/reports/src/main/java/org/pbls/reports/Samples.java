package org.pbls.reports;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pbls.experiments.Contender;
import org.pbls.experiments.Experiment;
import org.pbls.experiments.Result;
import org.pbls.experiments.Subject;

/**
 * An experiment's results, sorted into samples.
 *
 * @param experiment what was planned
 * @param results the runs that have ended
 * @param rows for each instance, a sample for each line-up
 */
record Samples(Experiment experiment, List<Result> results, List<List<Sample>> rows) {
    static Samples of(Experiment experiment, List<Result> results) {
        Map<List<String>, List<Result>> groups = results.stream()
                .collect(Collectors.groupingBy(
                        result -> key(result.trial().subject(), result.trial().contender())));
        List<List<Sample>> rows = experiment.subjects().stream()
                .map(subject -> experiment.contenders().stream()
                        .map(contender -> new Sample(
                                subject,
                                contender,
                                groups.getOrDefault(key(subject, contender), List.of()),
                                experiment.seeds()))
                        .toList())
                .toList();
        return new Samples(experiment, results, rows);
    }

    List<Sample> all() {
        return rows.stream().flatMap(List::stream).toList();
    }

    List<String> names() {
        return experiment.contenders().stream().map(Contender::name).toList();
    }

    private static List<String> key(Subject subject, Contender contender) {
        return List.of(subject.name(), contender.name());
    }
}
