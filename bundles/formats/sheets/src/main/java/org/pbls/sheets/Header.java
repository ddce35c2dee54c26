package org.pbls.sheets;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.api.Names;

/** Where a table's header is, and which cell of a row belongs to which column. */
final class Header {
    /** The header is sought among so many rows. */
    static final int SEARCHED = 30;

    private static final Pattern FORMULA_ERROR = Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|SPILL!)");

    final String source;
    final Problems problems;

    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final Grid.Line line;

    private Header(String source, Grid.Line line, Problems problems) {
        this.source = source;
        this.line = line;
        this.problems = problems;
    }

    /** Returns a table's rows, or nothing if its header is so wrong that they cannot be read. */
    static Optional<List<Row>> rowsOf(Grid grid, Schema schema, Problems problems) {
        return rowsOf(grid, schema, schema.columns(), problems);
    }

    /** The same, for a table whose columns depend on the instance. */
    static Optional<List<Row>> rowsOf(Grid grid, Schema schema, List<Column> columns, Problems problems) {
        List<Grid.Line> lines = grid.rows();
        if (lines.isEmpty()) {
            problems.add(grid.source(), 0, "", "it is empty; expected the columns " + headings(schema.required()));
            return Optional.empty();
        }
        int index = indexOfHeader(lines, schema);
        Header header = new Header(grid.source(), lines.get(index), problems);
        if (!header.match(schema, columns)) {
            return Optional.empty();
        }
        if (index > 0) {
            problems.note(grid.source() + ": the header is row " + header.line.number()
                    + ", and what is above it is ignored");
        }
        List<Grid.Line> body = lines.subList(index + 1, lines.size());
        header.noteIgnored(body);
        Grid.Line last = lines.get(lines.size() - 1);
        if (last.cell(0).matches("(?i)(grand )?totals?:?|sum:?")) {
            problems.add(grid.source(), last.number(), "", "this looks like a row of totals; delete it");
        }
        int[] data = IntStream.range(0, body.size())
                .filter(row -> header.isData(body.get(row)))
                .toArray();
        return Optional.of(Views.of(data.length, row -> new Row(header, body.get(data[row]))));
    }

    int positionOf(Column column) {
        return positions.getOrDefault(column, -1);
    }

    /** Returns a column's heading as the user wrote it. */
    String nameOf(Column column) {
        return positions.containsKey(column) ? Cells.oneLine(line.cell(positionOf(column))) : column.heading();
    }

    /** The first row with the most headings. A title such as "Events" passes for one heading, so of those it is the last. */
    private static int indexOfHeader(List<Grid.Line> lines, Schema schema) {
        int best = 0;
        int most = 0;
        for (int index = 0; index < Math.min(SEARCHED, lines.size()); index++) {
            int count = schema.headingsIn(lines.get(index).cells());
            boolean afterTitle = count == 1
                    && most == 1
                    && index == best + 1
                    && lines.get(best).cells().size() == 1
                    && Schema.named(lines.get(best).cell(0)).isPresent()
                    && !lines.get(best).cell(0).equals(schema.required().get(0).heading());
            if (count > most || afterTitle) {
                best = index;
                most = count;
            }
        }
        return best;
    }

    private boolean match(Schema schema, List<Column> columns) {
        List<String> keys = line.cells().stream().map(Schema::keyOf).toList();
        boolean usable = true;
        for (Column column : columns) {
            int best = keys.stream().mapToInt(column::match).max().orElse(0);
            List<Integer> found = IntStream.range(0, keys.size())
                    .filter(i -> best > 0 && column.match(keys.get(i)) == best)
                    .boxed()
                    .toList();
            if (found.size() > 1) {
                problems.add(
                        source,
                        line.number(),
                        line.cell(found.get(1)),
                        "this and column " + (found.get(0) + 1) + ", " + Problems.quote(line.cell(found.get(0)))
                                + ", could both be the " + column.heading() + "; rename one");
                usable = false;
            } else if (found.size() == 1) {
                positions.put(column, found.get(0));
            } else if (schema.required().contains(column)) {
                List<String> others = line.cells().stream()
                        .filter(cell -> !cell.isEmpty() && cell.length() < 80 && schema.headingsIn(List.of(cell)) == 0)
                        .toList();
                problems.add(
                        source,
                        line.number(),
                        column.heading(),
                        "the header has no such column"
                                + (others.isEmpty()
                                        ? ""
                                        : "; the nearest is "
                                                + Problems.quote(Names.nearest(column.heading(), others)
                                                        .get(0))));
                usable = false;
            }
        }
        return usable;
    }

    private void noteIgnored(List<Grid.Line> body) {
        BitSet filled = new BitSet();
        for (Grid.Line row : body) {
            for (int i = 0; i < row.cells().size(); i++) {
                if (!row.cell(i).isEmpty()) {
                    filled.set(i);
                }
            }
        }
        List<String> ignored = IntStream.range(0, line.cells().size())
                .filter(i -> !positions.containsValue(i))
                .filter(i -> !line.cell(i).isEmpty() || filled.get(i))
                .mapToObj(i -> line.cell(i).isEmpty()
                        ? "number " + (i + 1) + ", which has no heading"
                        : Problems.quote(line.cell(i)))
                .toList();
        if (!ignored.isEmpty()) {
            problems.note(source + ": ignored columns: " + String.join(", ", ignored));
        }
    }

    private boolean isData(Grid.Line row) {
        if (row.cells().equals(line.cells())) {
            problems.note(source + ", row " + row.number() + ": it repeats the header, and is ignored");
            return false;
        }
        if (row.cells().size() > line.cells().size()) {
            problems.add(
                    source,
                    row.number(),
                    String.valueOf(row.cells().size()),
                    Problems.quote(row.cell(row.cells().size() - 1))
                            + " is under no heading; in CSV, a cell that holds the separator needs quotes");
        }
        for (Column column : positions.keySet()) {
            String cell = row.cell(positionOf(column));
            if (cell.startsWith("#") && FORMULA_ERROR.matcher(cell).matches()) {
                problems.add(source, row.number(), nameOf(column), "its formula has failed with " + cell);
            }
        }
        return true;
    }

    private static String headings(List<Column> columns) {
        return columns.stream().map(Column::heading).collect(Collectors.joining(", "));
    }
}
