package org.pbls.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Finds events that all clash with each other and outnumber their slots, though no one person has them all. */
final class Cliques {
    private static final int MOST_FOUND = 10;

    /** Events are looked at in turn until they have this many clashes. */
    private static final int MOST_CLASHES = 8_000_000;

    private static final long STEPS = 10_000_000;
    private static final long STEPS_FOR_AN_EVENT = 10_000;

    private Cliques() {}

    /** Passes over the events that other findings have told of. */
    static List<Finding> in(Instance instance, Options options, IntPredicate told) {
        int[][] clashes = new int[instance.events()][];
        int seen = 0;
        for (int event = 0; event < instance.events() && seen < MOST_CLASHES; event++) {
            if (options.placeable(event) && !told.test(event)) {
                int[] others = instance.clashingWith(event);
                seen += others.length;
                int periods = instance.length(event) + Periods.total(instance, Arrays.stream(others));
                if (periods > options.covered[event].length) {
                    clashes[event] = others;
                }
            }
        }
        int[] events = IntStream.range(0, instance.events())
                .filter(event -> clashes[event] != null)
                .boxed()
                .sorted(Comparator.comparingInt(event -> -clashes[event].length))
                .mapToInt(Integer::intValue)
                .toArray();
        return new CliqueSearch(
                        among(events, clashes),
                        Arrays.stream(events).map(instance::length).toArray(),
                        Arrays.stream(events)
                                .mapToObj(event -> setOf(Arrays.stream(options.covered[event])))
                                .toArray(BitSet[]::new),
                        STEPS + STEPS_FOR_AN_EVENT * events.length)
                .find(MOST_FOUND).stream()
                        .map(clique ->
                                finding(instance, options, setOf(clique.stream().map(vertex -> events[vertex]))))
                        .toList();
    }

    /** Returns the clashes among some events, by their positions. */
    private static BitSet[] among(int[] events, int[][] clashes) {
        int[] position = new int[clashes.length];
        IntStream.range(0, events.length).forEach(i -> position[events[i]] = i);
        BitSet[] neighbours = new BitSet[events.length];
        for (int i = 0; i < events.length; i++) {
            neighbours[i] = new BitSet();
            for (int other : clashes[events[i]]) {
                if (clashes[other] != null) {
                    neighbours[i].set(position[other]);
                }
            }
        }
        return neighbours;
    }

    private static Finding finding(Instance instance, Options options, BitSet events) {
        Labels labels = instance.labels();
        List<String> names = events.stream()
                .mapToObj(event -> Arrays.stream(labels.meetingsOf(event)).allMatch(events::get)
                        ? labels.name(Labels.Kind.EVENT, event)
                        : labels.event(event))
                .distinct()
                .toList();
        int slots = setOf(events.stream().flatMap(event -> Arrays.stream(options.covered[event])))
                .cardinality();
        return Finding.of(
                "clique",
                Wording.some(names) + " all clash with each other, and need "
                        + Text.plural(Periods.total(instance, events.stream()), "slot") + " but can only use " + slots
                        + options.proviso(events.stream(), IntStream.empty()),
                instance,
                events.stream());
    }

    private static BitSet setOf(IntStream numbers) {
        return numbers.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
