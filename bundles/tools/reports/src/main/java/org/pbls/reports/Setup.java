package org.pbls.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.experiments.Contender;
import org.pbls.experiments.Experiment;
import org.pbls.experiments.Program;
import org.pbls.experiments.Result;
import org.pbls.io.text.Text;
import org.pbls.model.Score;

/** The words with which a report says what was run, and what came of it. */
final class Setup {
    private Setup() {}

    static String scope(Samples samples) {
        Experiment experiment = samples.experiment();
        int planned = experiment.subjects().size() * experiment.contenders().size() * experiment.seeds();
        return Text.plural(experiment.contenders().size(), "line-up") + " on "
                + Text.plural(experiment.subjects().size(), "instance")
                + " with " + Text.plural(experiment.seeds(), "seed") + " from " + experiment.firstSeed() + ": "
                + Text.plural(planned, "run") + ". Lower is better.";
    }

    static List<String> warnings(Samples samples) {
        List<String> warnings = new ArrayList<>();
        int missing = samples.all().stream().mapToInt(Sample::missing).sum();
        int failed = samples.all().stream().mapToInt(Sample::failed).sum();
        int incomplete = samples.all().stream()
                .filter(sample -> !sample.subject().countsUnplaced())
                .mapToInt(sample -> sample.having(Score::unplaced))
                .sum();
        int broken = samples.all().stream()
                .mapToInt(sample -> sample.having(Score::brokenRules))
                .sum();
        if (missing > 0) {
            warnings.add("The experiment is not finished: it lacks " + Text.plural(missing, "run") + ".");
        }
        if (failed > 0) {
            warnings.add(Text.plural(failed, "run") + " failed.");
        }
        if (incomplete > 0) {
            warnings.add(Text.plural(incomplete, "run") + " left events unplaced.");
        }
        if (broken > 0) {
            warnings.add(Text.plural(broken, "run") + " broke required rules.");
        }
        int starved = samples.all().stream().mapToInt(Sample::starved).sum();
        if (starved > 0) {
            warnings.add(Text.plural(starved, "run")
                    + " did not get the CPU time that the budget allows. bench --repeat-starved runs"
                    + (starved == 1 ? " it" : " them") + " again.");
        }
        List<String> mixed = mixedBuilds(samples);
        if (!mixed.isEmpty()) {
            warnings.add(Text.plain("The runs come from more than one build of " + String.join(", ", mixed) + "."));
        }
        return warnings;
    }

    /** Names the components that changed within a line-up, and the engine or model if that changed at all. */
    private static List<String> mixedBuilds(Samples samples) {
        Map<List<String>, String> first = new HashMap<>();
        Set<String> mixed = new TreeSet<>();
        for (Result result : samples.results()) {
            Contender.withCore(result.bundles()).forEach((name, build) -> {
                List<String> key = List.of(
                        name,
                        Contender.isCore(name) ? "" : result.trial().contender().name());
                if (!first.computeIfAbsent(key, unseen -> build).equals(build)) {
                    mixed.add(name);
                }
            });
        }
        return List.copyOf(mixed);
    }

    static List<String> findings(Samples samples, Comparisons comparisons) {
        String instances = Text.plural(samples.rows().size(), "instance");
        List<String> findings = new ArrayList<>();
        for (Comparisons.Overall pair : comparisons.overall) {
            boolean firstLeads =
                    comparisons.wins(pair.first(), pair.second()) >= comparisons.wins(pair.second(), pair.first());
            String leader = firstLeads ? pair.first() : pair.second();
            String other = firstLeads ? pair.second() : pair.first();
            long wins = comparisons.wins(leader, other);
            findings.add(Text.plain(
                    wins == 0
                            ? leader + " and " + other + " differ significantly on no single instance."
                            : leader + " is significantly better than " + other + " on " + wins + " of " + instances
                                    + ", and worse on " + comparisons.wins(other, leader) + "."));
        }
        int seeds = samples.experiment().seeds();
        if (!comparisons.onInstances.isEmpty() && !comparisons.canTell(seeds)) {
            return List.of(Text.plural(seeds, "seed") + " cannot show a significant difference in "
                    + Text.plural(comparisons.onInstances.size(), "test")
                    + ", even between samples that do not overlap. That takes at least " + comparisons.fewestSeeds()
                    + "; bench with a higher --seeds adds the runs.");
        }
        return findings;
    }

    static Sheet lineUps(Samples samples) {
        List<List<Cell>> rows = samples.experiment().contenders().stream()
                .map(contender ->
                        List.of(Cell.of(contender.name()), Cell.of(budgetOf(contender)), Cell.of(partsOf(contender))))
                .toList();
        String machines =
                samples.results().stream().map(Result::machine).distinct().collect(Collectors.joining("; "));
        return new Sheet(
                "line-ups",
                1,
                "Line-ups",
                machines.isEmpty() ? "Nothing has been run yet." : Text.plain("Run on: " + machines + "."),
                List.of("Line-up", "Each run", "Made of"),
                rows);
    }

    static Sheet rules(Samples samples) {
        List<List<Cell>> rows = samples.experiment().subjects().stream()
                .filter(subject -> !subject.rules().isEmpty())
                .map(subject -> List.of(Cell.of(subject.name()), Cell.of(subject.rules())))
                .toList();
        List<String> added = samples.experiment().rules().added();
        return new Sheet(
                "rules",
                1,
                "Rules",
                "A run that breaks a required rule is not complete."
                        + (added.isEmpty()
                                ? ""
                                : Text.plain(" Added to each instance: " + String.join(" and ", added) + ".")),
                List.of("Instance", "Rules in force"),
                rows);
    }

    /** Returns the names of the rules that any run was scored with. */
    static List<String> ruleNames(Samples samples) {
        return samples.results().stream()
                .map(Result::score)
                .filter(Objects::nonNull)
                .flatMap(score -> score.rules().keySet().stream())
                .distinct()
                .toList();
    }

    private static String budgetOf(Contender contender) {
        Optional<Budget> budget = contender.request().budget();
        return Stream.of(
                        contender.seconds().map(seconds -> Text.decimal(seconds, 3) + " s"),
                        budget.map(Budget::moves).map(moves -> Text.count(moves.doubleValue()) + " moves"),
                        budget.map(Budget::iterations).map(iterations -> Text.plural(iterations, "iteration")),
                        Optional.of(contender.request().target())
                                .filter(target -> target > 0)
                                .map(target -> "target " + target),
                        Optional.of(Text.plural(contender.threads(), "thread")))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private static String partsOf(Contender contender) {
        Program program = contender.program();
        if (program != null) {
            return String.join(" ", program.words());
        }
        Request request = contender.request();
        StringBuilder text = new StringBuilder(request.construction().orElseThrow() + ", then "
                + request.search().orElseThrow()
                + " under " + request.controller().orElseThrow() + "; neighbourhoods "
                + String.join(", ", request.neighbourhoods().orElseThrow()));
        request.shakes()
                .filter(shakes -> !shakes.isEmpty())
                .ifPresent(shakes -> text.append("; shakes ").append(String.join(", ", shakes)));
        request.settings()
                .forEach((key, value) ->
                        text.append("; ").append(key).append('=').append(value));
        return text.toString();
    }
}
