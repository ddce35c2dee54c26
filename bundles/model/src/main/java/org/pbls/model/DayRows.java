package org.pbls.model;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * Costs of days as look-up tables. A <em>row</em> is a set of events with a table for each day, and stands for all the
 * people who have just those: they are priced once, with a weight. Immutable once made.
 */
final class DayRows {
    /** A table has an entry for each set of busy periods, so longer days are priced by calling the rule. */
    private static final int MOST_PERIODS = 16;

    private static final long MOST_CALLS = 1L << 26;
    private static final long MOST_ENTRIES = 1L << 20;

    /** An array that is compared by its content. */
    private record Ints(IntBuffer content) {
        Ints(int[] values) {
            this(IntBuffer.wrap(values));
        }

        int[] values() {
            return content.array();
        }
    }

    private record Row(Ints events, Ints tables) {}

    /** The terms that the tables hold. */
    final List<Term.OfDays> terms;

    /** The entries of one table. */
    final int size;

    final List<int[]> tables = new ArrayList<>();

    private final int days;
    private final Map<Row, Integer> weights = new LinkedHashMap<>();
    private final IdentityHashMap<IntUnaryOperator, Integer> shapeOf = new IdentityHashMap<>();
    private final Map<Ints, Integer> shapeIds = new HashMap<>();
    private final List<int[]> shapes = new ArrayList<>();

    /** By a list of each shape and its multiple in turn. */
    private final Map<List<Integer>, Integer> tableIds = new HashMap<>();

    private DayRows(Instance instance, List<Term.OfDays> terms) {
        this.terms = terms;
        days = instance.week().days();
        size = terms.isEmpty() ? 1 : 1 << instance.week().periods();
    }

    static DayRows none(Instance instance) {
        return new DayRows(instance, List.of());
    }

    /** Returns nothing if the tables would take too long to fill, or too much memory. */
    static Optional<DayRows> of(Instance instance, List<Term.OfDays> terms) {
        int periods = instance.week().periods();
        long functions = terms.stream().map(term -> term.function).distinct().count();
        if (periods > MOST_PERIODS || functions << periods > MOST_CALLS) {
            return Optional.empty();
        }
        DayRows rows = new DayRows(instance, terms);
        Map<Person, List<Term.OfDays>> byPerson = terms.stream()
                .collect(Collectors.groupingBy(term -> term.person, LinkedHashMap::new, Collectors.toList()));
        for (List<Term.OfDays> own : byPerson.values()) {
            rows.add(own);
            if ((long) Math.max(rows.tables.size(), rows.shapes.size()) * rows.size > MOST_ENTRIES) {
                return Optional.empty();
            }
        }
        return Optional.of(rows);
    }

    int[][] events() {
        return weights.keySet().stream().map(row -> row.events.values()).toArray(int[][]::new);
    }

    /** Returns the number of each row's table for each day. */
    int[][] tablesByDay() {
        return weights.keySet().stream().map(row -> row.tables.values()).toArray(int[][]::new);
    }

    int[] weights() {
        return weights.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Takes one person's terms. Their common factor goes into the row's weight, so that more rows share a table. */
    private void add(List<Term.OfDays> own) {
        int common = own.stream().mapToInt(term -> term.weight).reduce(0, DayRows::gcd);
        int[] byDay = new int[days];
        for (int day = 0; day < days; day++) {
            List<Integer> recipe = new ArrayList<>();
            for (Term.OfDays term : own) {
                if (term.first <= day && day <= term.last) {
                    recipe.add(shapeOf.computeIfAbsent(term.function, function -> tabulate(term)));
                    recipe.add(term.weight / common);
                }
            }
            byDay[day] = tableIds.computeIfAbsent(recipe, this::mix);
        }
        weights.merge(new Row(new Ints(own.get(0).events), new Ints(byDay)), common, Integer::sum);
    }

    private int tabulate(Term.OfDays term) {
        int[] costs = new int[size];
        Arrays.setAll(costs, term::cost);
        return shapeIds.computeIfAbsent(new Ints(costs), key -> {
            shapes.add(costs);
            return shapes.size() - 1;
        });
    }

    private int mix(List<Integer> recipe) {
        int[] table = new int[size];
        for (int i = 0; i < recipe.size(); i += 2) {
            int[] shape = shapes.get(recipe.get(i));
            int multiple = recipe.get(i + 1);
            Arrays.setAll(table, busy -> table[busy] + multiple * shape[busy]);
        }
        tables.add(table);
        return tables.size() - 1;
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
