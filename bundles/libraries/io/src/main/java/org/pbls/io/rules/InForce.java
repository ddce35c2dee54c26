package org.pbls.io.rules;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Objectives;
import org.pbls.model.Instance;
import org.pbls.model.Objective;

/**
 * One rule of an instance with all its uses together, as there may be hundreds.
 *
 * @param rule its name
 * @param weights that of each use, which is 0 for a required one
 * @param required whether these uses are the required ones
 */
public record InForce(String rule, IntSummaryStatistics weights, boolean required) {
    /** Returns an instance's rules in the order of their first uses, after those of the paper's three that have a weight, which counts as a use. */
    public static List<InForce> in(Instance instance) {
        Stream<InForce> stated = instance.rules().stream().map(use -> once(use.rule(), use.weight(), use.required()));
        Map<String, InForce> all = new LinkedHashMap<>();
        Stream.concat(ofObjective(instance.objective()), stated)
                .forEach(each -> all.merge(each.rule + " " + each.required, each, (first, next) -> {
                    first.weights.combine(next.weights);
                    return first;
                }));
        return List.copyOf(all.values());
    }

    /** Returns them all on one line. */
    public static String line(Instance instance) {
        List<String> texts = in(instance).stream().map(InForce::text).toList();
        return texts.isEmpty() ? "none" : String.join(", ", texts);
    }

    /** As in {@code min-days (weight 5, 30 uses)}. */
    public String text() {
        String range = weights.getMin() + (weights.getMax() > weights.getMin() ? " to " + weights.getMax() : "");
        return rule + " (" + (required ? Statement.REQUIRED : "weight " + range)
                + (weights.getCount() > 1 ? ", " + weights.getCount() + " uses)" : ")");
    }

    public Figures figures() {
        return new Figures()
                .put("rule", rule)
                .put("uses", weights.getCount())
                .put("required", required)
                .put(
                        "weight",
                        required
                                ? null
                                : new Figures().put("min", weights.getMin()).put("max", weights.getMax()));
    }

    static Stream<InForce> ofObjective(Objective objective) {
        List<Integer> weights = Objectives.weightsOf(objective);
        return IntStream.range(0, weights.size())
                .mapToObj(i -> once(Objectives.RULES.get(i), weights.get(i), false))
                .filter(each -> each.weights.getMax() > 0);
    }

    private static InForce once(String rule, int weight, boolean required) {
        return new InForce(rule, new IntSummaryStatistics(1, weight, weight, weight), required);
    }
}
