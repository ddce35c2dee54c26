package org.pbls.xlsx.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Limits;

/** Makes a grid of what is on a sheet, a row at a time, and notes where that differs from what a person sees. */
final class Canvas {
    private static final long RANGE_BYTES = 128;
    private static final int MOST_LISTED = 10;

    private final String source;
    private final Allowance memory;
    private final Grid.Builder grid;
    private final Merges merges = new Merges();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet struckRows = new BitSet();
    private final BitSet usedColumns = new BitSet();
    private final List<String> cells = new ArrayList<>();
    private long rowBytes;
    private long cellCount;
    private long held;
    private boolean struck;

    Canvas(String source, Allowance memory) {
        this.source = source;
        this.memory = memory;
        grid = new Grid.Builder(source, memory);
    }

    static void put(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    void hideColumns(long first, long count) {
        if (first >= 0 && first < Range.COLUMNS && count > 0) {
            hiddenColumns.set((int) first, (int) Math.min(Range.COLUMNS, first + count));
        }
    }

    /** Takes a range before its first row ends. */
    void merge(Range range) {
        memory.take(RANGE_BYTES);
        held += RANGE_BYTES;
        merges.add(range);
    }

    /** Puts a text into some cells of the row at hand. */
    void write(long first, int count, String text, boolean struckThrough) {
        if (text.isBlank()) {
            return;
        }
        if (first + count > Range.COLUMNS) {
            throw new InputException(source + ": it is damaged: a cell lies past a sheet's last column");
        }
        struck |= struckThrough;
        rowBytes += Allowance.bytesOf(text);
        memory.requireSpare(rowBytes, source);
        for (int i = 0; i < count; i++) {
            put(cells, (int) first + i, text);
        }
    }

    /** Ends the row at hand, which stands for so many equal ones. */
    void endRow(long first, int count, boolean hidden) {
        for (int i = 0; i < count && !cells.isEmpty(); i++) {
            add(first + i, new ArrayList<>(cells), hidden);
        }
        cells.clear();
        rowBytes = 0;
        struck = false;
    }

    Grid finish(Consumer<String> notes) {
        hiddenColumns.and(usedColumns);
        noteAll("row", "hidden", hiddenRows, String::valueOf, notes);
        noteAll("row", "struck through, wholly or in part", struckRows, String::valueOf, notes);
        noteAll("column", "hidden", hiddenColumns, Range::letters, notes);
        merges.firstFilled()
                .ifPresent(range -> notes.accept("cells are merged over several rows, as in " + range
                        + ", and their value is read for each of those rows"));
        memory.giveBack(held);
        return grid.build();
    }

    private void add(long number, List<String> row, boolean hidden) {
        cellCount += row.size();
        Limits.requireTable(number, cellCount, source);
        merges.cover(number, row);
        // A row with nothing of its own is only the lower part of the one above.
        if (row.stream().allMatch(String::isEmpty)) {
            return;
        }
        int ranges = merges.fill(number, row);
        // Empty ranges beside the table take time too.
        cellCount += Math.max(0, ranges - row.size());
        for (int column = 0; column < row.size(); column++) {
            if (!row.get(column).isEmpty()) {
                usedColumns.set(column);
            }
        }
        if (hidden) {
            hiddenRows.set((int) number);
        }
        if (struck) {
            struckRows.set((int) number);
        }
        grid.add(number, row);
    }

    private static void noteAll(
            String kind, String state, BitSet some, IntFunction<String> name, Consumer<String> notes) {
        List<String> runs = new ArrayList<>();
        int from = some.nextSetBit(0);
        while (from >= 0 && runs.size() < MOST_LISTED) {
            int to = some.nextClearBit(from) - 1;
            runs.add(name.apply(from) + (to > from ? "-" + name.apply(to) : ""));
            from = some.nextSetBit(to + 1);
        }
        String list = String.join(", ", runs)
                + (from < 0 ? "" : " and " + some.get(from, some.length()).cardinality() + " more");
        if (some.cardinality() == 1) {
            notes.accept(kind + " " + list + " is " + state + ", and is read like the others");
        } else if (!some.isEmpty()) {
            notes.accept(kind + "s " + list + " are " + state + ", and are read like the others");
        }
    }
}
