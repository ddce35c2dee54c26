package org.pbls.sheets.header;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Decides which cells of a header are which columns. */
public final class Headings {
    /** By column, its positions: several if it is spread. */
    final Map<Column, List<Integer>> positions = new EnumMap<>(Column.class);

    /** The positions that the user wants passed over. */
    final BitSet ignored = new BitSet();

    /** The positions of further names for what a row is about, such as a name beside a code. */
    final List<Integer> aliases = new ArrayList<>();

    /** For a column that two headings fit equally well, their positions. */
    final Map<Column, List<Integer>> ties = new EnumMap<>(Column.class);

    /** Those positions of the groups at which each group has a class of its own. */
    public final List<Integer> separate;

    private final Schema schema;
    private final List<String> keys;
    private final Map<Integer, Column> stated;
    private final BitSet taken = new BitSet();

    Headings(Schema schema, List<String> cells, Hints hints) {
        this.schema = schema;
        keys = cells.stream().map(cell -> Bracketed.of(cell).keyIn(schema)).toList();
        stated = hints.columnsFor(schema, cells);
        IntStream.range(0, cells.size())
                .filter(i -> !stated.containsKey(i) && hints.ignores(schema, cells.get(i)))
                .forEach(ignored::set);
        taken.or(ignored);
        stated.forEach((position, column) -> take(column, position));
        for (Column column : schema.columns()) {
            if (!positions.containsKey(column) || schema.spreads(column)) {
                free().filter(i -> rankOf(column, i) == 0).forEach(i -> take(column, i));
            }
        }
        schema.columns().stream()
                .filter(column -> !stated.containsValue(column))
                .forEach(this::takeBest);
        schema.subject()
                .ifPresent(subject -> free().filter(i -> rankOf(subject, i) != Column.NO_RANK && namesOne(i))
                        .forEach(aliases::add));
        positions.forEach((column, found) -> {
            if (found.size() > 1 && !spreadsOver(column, found)) {
                ties.put(column, found);
            }
        });
        separate = Objects.requireNonNullElse(positions.remove(Column.EACH_GROUP), List.of());
        separate.forEach(position -> take(Column.GROUPS, position));
    }

    /** Tells whether the user has said what a column is. */
    public boolean stated(Column column) {
        return stated.containsValue(column);
    }

    /** Returns the positions that are not read, and that the user has not spoken of. */
    public IntStream free() {
        return IntStream.range(0, keys.size()).filter(i -> !taken.get(i));
    }

    /** Returns a heading's key without its number, so the same for {@code course 1} and {@code course 2}. */
    public String stemOf(int position) {
        String key = keys.get(position);
        int end = key.length();
        while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
            end--;
        }
        return key.substring(0, end);
    }

    /** Reads one column's cells as another's. */
    void turn(Column from, Column into) {
        positions.put(into, Objects.requireNonNull(positions.remove(from)));
    }

    private void takeBest(Column column) {
        int best = positions.containsKey(column)
                ? 0
                : free().map(i -> rankOf(column, i)).min().orElse(Column.NO_RANK);
        if (best != Column.NO_RANK) {
            free().filter(i ->
                            rankOf(column, i) == best || (numbered(column, i) && rankOf(column, i) != Column.NO_RANK))
                    .forEach(i -> take(column, i));
        }
    }

    void take(Column column, int position) {
        positions.computeIfAbsent(column, key -> new ArrayList<>()).add(position);
        taken.set(position);
    }

    private int rankOf(Column column, int position) {
        return schema.rankOf(column, numbered(column, position) ? stemOf(position) : keys.get(position));
    }

    private boolean numbered(Column column, int position) {
        return schema.spreads(column) && !stemOf(position).equals(keys.get(position));
    }

    private boolean namesOne(int position) {
        return keys.get(position).matches(".*(id|code|name|no|number)");
    }

    /** Two kinds of teacher or of hours add up. Whether a "course" and a "subject" do, only the user can say. */
    private boolean spreadsOver(Column column, List<Integer> found) {
        return schema.spreads(column)
                && (stated(column)
                        || column == Column.TEACHERS
                        || column == Column.HOURS
                        || found.stream()
                                        .map(i -> stemOf(i).replaceFirst("s$", ""))
                                        .distinct()
                                        .count()
                                == 1);
    }
}
