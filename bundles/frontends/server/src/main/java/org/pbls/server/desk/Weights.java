package org.pbls.server.desk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.io.options.Objectives;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseWriter;
import org.pbls.model.Instance;
import org.pbls.model.Objective;
import org.pbls.model.Use;

/** An instance's weights under one numbering: the paper's three constraints, and then each use of a rule. */
final class Weights {
    /** In place of a weight. */
    static final int REQUIRED = -1;

    private static final int PAPER = Objectives.RULES.size();

    /** A rule with more uses than this has a row for each weight. A FET file may have thousands. */
    private static final int MOST_SINGLE_ROWS = 8;

    private Weights() {}

    static int count(Instance instance) {
        return PAPER + instance.rules().size();
    }

    static boolean isPapers(Fact fact) {
        return fact instanceof Fact.Weight weight && weight.number() < PAPER;
    }

    static int of(Instance instance, int number) {
        return useOf(instance, number)
                .map(use -> use.required() ? REQUIRED : use.weight())
                .orElseGet(() -> Objectives.weightsOf(instance.objective()).get(number));
    }

    static String ruleOf(Instance instance, int number) {
        return useOf(instance, number).map(Use::rule).orElseGet(() -> Objectives.RULES.get(number));
    }

    static Optional<Use> useOf(Instance instance, int number) {
        return number < PAPER ? Optional.empty() : Optional.of(instance.rules().get(number - PAPER));
    }

    /** Returns the numbers of the weights that are shown, and changed, as one. */
    static List<List<Integer>> rows(Instance instance) {
        Map<String, Long> uses =
                instance.rules().stream().collect(Collectors.groupingBy(Use::rule, Collectors.counting()));
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int number = 0; number < count(instance); number++) {
            String rule = ruleOf(instance, number);
            boolean idle = number < PAPER
                    && (instance.students() + instance.groups().count() == 0
                            || (of(instance, number) == 0 && uses.containsKey(rule)));
            if (!idle) {
                boolean single = number < PAPER || uses.getOrDefault(rule, 0L) <= MOST_SINGLE_ROWS;
                rows.computeIfAbsent(
                                single ? "#" + number : rule + " " + of(instance, number), key -> new ArrayList<>())
                        .add(number);
            }
        }
        return List.copyOf(rows.values());
    }

    /** Returns a weight's rule, and whom and what it is for, by names. */
    static Statement statementOf(Instance instance, UseWriter writer, int number) {
        return useOf(instance, number)
                .flatMap(writer::statementOf)
                .orElseGet(() -> new Statement(ruleOf(instance, number), Map.of()));
    }

    /** Reads a weight as it was typed. */
    static int parse(String text, int number) {
        int most = number < PAPER ? Objective.MAX_WEIGHT : Use.MAX_WEIGHT;
        if (number >= PAPER && text.equalsIgnoreCase(Statement.REQUIRED)) {
            return REQUIRED;
        }
        if (text.matches("\\d{1,9}") && Integer.parseInt(text) <= most) {
            return Integer.parseInt(text);
        }
        throw new InputException("the weight must be a whole number from 0 to " + most
                + (number < PAPER ? "" : ", or " + Statement.REQUIRED) + ", not \"" + text + "\"");
    }

    /** Returns an instance with some weights replaced, which is not bound. */
    static Instance changed(Instance instance, Map<Integer, Integer> weights) {
        IntUnaryOperator weight = number -> weights.getOrDefault(number, of(instance, number));
        List<Use> uses = IntStream.range(PAPER, count(instance))
                .mapToObj(number -> weighed(instance.rules().get(number - PAPER), weight.applyAsInt(number)))
                .toList();
        return Objectives.weigh(
                instance.withRules(uses), IntStream.range(0, PAPER).map(weight).toArray());
    }

    private static Use weighed(Use use, int weight) {
        return (weight == REQUIRED
                        ? use.toBuilder().required()
                        : use.toBuilder().weight(weight))
                .build();
    }
}
