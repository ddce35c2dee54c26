package org.pbls.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.options.Objectives;
import org.pbls.model.Assignment;
import org.pbls.model.Breach;
import org.pbls.model.Instance;

/**
 * Where a timetable goes against one rule, or one of the paper's three constraints.
 *
 * @param rule its name
 * @param required whether these are breaches of its required uses
 * @param items the worst first
 */
public record Faults(String rule, boolean required, List<Item> items) {
    /**
     * One place where it is broken.
     *
     * @param about whose day or week that is, in words; may be empty
     * @param events the events concerned
     * @param count how many times it is broken there
     * @param points what that adds to the penalty
     */
    public record Item(String about, List<Integer> events, int count, int points) {}

    /** Returns each rule that is broken: the required ones, and then the dearest first. */
    public static List<Faults> in(Instance instance, Assignment timetable) {
        BrokenRules broken = new BrokenRules(instance, timetable);
        Stream<Faults> weighted = Stream.concat(byRule(broken, broken.weighted, false), ofPaper(instance, timetable))
                .sorted(Comparator.comparingInt(faults -> -faults.points()));
        return Stream.concat(byRule(broken, broken.required, true), weighted).toList();
    }

    public int count() {
        return items.stream().mapToInt(Item::count).sum();
    }

    public int points() {
        return items.stream().mapToInt(Item::points).sum();
    }

    private static Stream<Faults> byRule(BrokenRules broken, List<Breach> breaches, boolean required) {
        Map<String, List<Item>> items = new LinkedHashMap<>();
        for (Breach breach : breaches) {
            items.computeIfAbsent(breach.use().rule(), rule -> new ArrayList<>())
                    .add(new Item(broken.about(breach), breach.events(), breach.count(), breach.points()));
        }
        return items.entrySet().stream().map(rule -> new Faults(rule.getKey(), required, rule.getValue()));
    }

    private static Stream<Faults> ofPaper(Instance instance, Assignment timetable) {
        List<Integer> weights = Objectives.weightsOf(instance.objective());
        List<Blame.Share> shares =
                weights.stream().allMatch(weight -> weight == 0) ? List.of() : new Blame(instance, timetable).events;
        List<ToIntFunction<Blame.Share>> counts =
                List.of(share -> share.lastSlot, share -> share.consecutive, share -> share.singleClass);
        return IntStream.range(0, counts.size())
                .mapToObj(i -> ofShares(Objectives.RULES.get(i), weights.get(i), shares, counts.get(i)))
                .filter(faults -> !faults.items.isEmpty());
    }

    private static Faults ofShares(
            String rule, int weight, List<Blame.Share> shares, ToIntFunction<Blame.Share> count) {
        return new Faults(
                rule,
                false,
                shares.stream()
                        .map(share -> new Item(
                                "", List.of(share.number), count.applyAsInt(share), weight * count.applyAsInt(share)))
                        .filter(item -> item.points > 0)
                        .sorted(Comparator.comparingInt(item -> -item.points))
                        .toList());
    }
}
