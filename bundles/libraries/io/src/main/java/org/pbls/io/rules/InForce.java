package org.pbls.io.rules;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.pbls.io.json.Figures;
import org.pbls.model.Instance;
import org.pbls.model.Objective;
import org.pbls.model.Use;

/**
 * One rule of an instance with all its uses together, as there may be hundreds.
 *
 * @param rule its name
 * @param weights that of each use, which is 0 for a required one
 * @param required whether these uses are the required ones
 */
public record InForce(String rule, IntSummaryStatistics weights, boolean required) {
    /** Returns an instance's rules in the order of their first uses, after those of the paper's three that have a weight. */
    public static List<InForce> in(Instance instance) {
        Objective objective = instance.objective();
        List<InForce> all = new ArrayList<>(List.of(
                once("last-slot", objective.lastSlot()),
                once("three-in-a-row", objective.consecutive()),
                once("single-class", objective.singleClass())));
        all.removeIf(paper -> paper.weights.getMax() == 0);
        instance.rules().stream()
                .collect(Collectors.groupingBy(
                        use -> use.rule() + " " + use.required(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(uses -> all.add(new InForce(
                        uses.get(0).rule(),
                        uses.stream().mapToInt(Use::weight).summaryStatistics(),
                        uses.get(0).required())));
        return all;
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

    private static InForce once(String rule, int weight) {
        return new InForce(rule, new IntSummaryStatistics(1, weight, weight, weight), false);
    }
}
