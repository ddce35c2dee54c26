package org.pbls.sheets.header;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.Names;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Views;
import org.pbls.sheets.grid.Words;

/** Where a table's header is, and which cell of a row belongs to which column. */
public final class Header {
    /** The header is sought among so many rows. */
    static final int SEARCHED = 30;

    private static final Pattern FORMULA_ERROR = Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|SPILL!)");

    private static final Pattern DITTO =
            Pattern.compile("(?i)[\"“”„〃″]{1,2}|''|,,|-+ ?(do|\") ?-+|ditto|same|(same )?as above");

    /** Such as rules off a table, or stands for rows that were left out. */
    private static final Pattern STRAY_LINE = Pattern.compile("[-=_*~.#`+|—–─ ]{3,}|…+");

    public final String source;
    public final Schema schema;
    final Problems problems;
    public final Headings headings;
    public final Grid.Line line;

    /** The rows below it. */
    public final List<Grid.Line> body;

    private final boolean first;

    private Header(Grid grid, Schema schema, Hints hints, Problems problems) {
        this.schema = schema;
        this.problems = problems;
        source = grid.source();
        int index = indexIn(grid.rows(), schema, hints);
        first = index == 0;
        line = grid.rows().get(index);
        body = grid.rows().subList(index + 1, grid.rows().size());
        headings = new Headings(schema, line.cells(), hints);
        // "Students" heads their number as often as their names.
        if (has(Column.SIZE)
                && schema.columns().contains(Column.STUDENT)
                && !has(Column.STUDENT)
                && !headings.stated(Column.SIZE)
                && Column.STUDENT.rankOf(Schema.keyOf(nameOf(Column.SIZE))) != Column.NO_RANK
                && 2
                                * valuesOf(Column.SIZE)
                                        .filter(cell -> Cells.whole(cell).isPresent())
                                        .count()
                        < valuesOf(Column.SIZE).count()) {
            headings.turn(Column.SIZE, Column.STUDENT);
        }
        // "Lunch" may stand under any heading, such as that of the periods' numbers.
        if (schema == Schema.WEEK) {
            headings.free()
                    .filter(position -> valuesAt(position).anyMatch(Words::mentionsBreak))
                    .forEach(position -> headings.take(Column.BREAK, position));
        }
    }

    /** Finds the header of a grid that is not empty, and says nothing of it. */
    public static Header peek(Grid grid, Schema schema, Hints hints) {
        return new Header(grid, schema, hints, new Problems(note -> {}));
    }

    /** Returns nothing, having said why, if the grid is empty or its header is so wrong that its rows cannot be read. */
    public static Optional<Header> of(Grid grid, Schema schema, Hints hints, Problems problems) {
        if (grid.rows().isEmpty()) {
            problems.add(
                    grid.source(),
                    0,
                    "",
                    "it is empty; expected the columns "
                            + schema.columns().stream()
                                    .limit(Math.max(2, schema.required().size()))
                                    .map(Column::heading)
                                    .collect(Collectors.joining(", ")));
            return Optional.empty();
        }
        return Optional.of(new Header(grid, schema, hints, problems)).filter(Header::usable);
    }

    /** Returns the rows that hold data. Call it once, as it says what is odd about them. */
    public List<Row> rows() {
        if (!first) {
            problems.note(source + ": the header is row " + line.number() + ", and what is above it is ignored");
        }
        if (!body.isEmpty() && body.get(body.size() - 1).cell(0).matches("(?i)(grand )?totals?:?|sum:?")) {
            problems.add(source, body.get(body.size() - 1).number(), "", "this looks like a row of totals; delete it");
        }
        int[] data = IntStream.range(0, body.size())
                .filter(row -> isData(body.get(row)))
                .toArray();
        return Views.of(data.length, row -> new Row(this, body.get(data[row]), null));
    }

    /** Tells whether a cell has a ditto mark, or a formula that failed or was never computed. */
    static boolean lacksValue(String cell) {
        return cell.startsWith("#")
                ? cell.equals(Grid.UNCOMPUTED) || FORMULA_ERROR.matcher(cell).matches()
                : DITTO.matcher(cell).matches();
    }

    public boolean has(Column column) {
        return headings.positions.containsKey(column);
    }

    public List<Integer> positionsOf(Column column) {
        return headings.positions.getOrDefault(column, List.of());
    }

    /** Returns a column's heading as the user wrote it. */
    public String nameOf(Column column) {
        return has(column) ? nameAt(positionsOf(column).get(0)) : column.heading();
    }

    public String nameAt(int position) {
        return Cells.oneLine(line.cell(position));
    }

    /** Returns a column's cells that are not empty. */
    public Stream<String> valuesOf(Column column) {
        return positionsOf(column).stream().flatMap(this::valuesAt);
    }

    public Stream<String> valuesAt(int position) {
        return body.stream().map(row -> row.cell(position)).filter(cell -> !cell.isEmpty());
    }

    /** Adds a problem with a whole column. */
    public void problem(String heading, String why) {
        problems.add(source, line.number(), heading, why);
    }

    /** Says that a column is missing, and how to have another taken for it. */
    public void lacks(Column column) {
        List<String> others = headings.free()
                .mapToObj(this::nameAt)
                .filter(cell -> !cell.isEmpty() && cell.length() < 80)
                .toList();
        Optional<String> near = Stream.concat(
                        others.stream().filter(cell -> column.rankOf(Schema.keyOf(cell)) != Column.NO_RANK),
                        Names.near(column.heading(), others).stream())
                .findFirst();
        problem(
                column.heading(),
                schema == Schema.TIMETABLE
                        ? "the header has no such column"
                                + near.map(name -> "; if " + Problems.quote(name) + " is it, rename that")
                                        .orElse("")
                        : "the header has no such column; "
                                + near.map(name -> "if " + Problems.quote(name) + " is it, give ")
                                        .orElse("if it has another name, give ")
                                + Hints.option("column", near.orElse("THEIRS") + "=" + column.heading()));
    }

    /** The first row with the most headings. A title such as "Events" passes for one heading, so of those it is the last. */
    private static int indexIn(List<Grid.Line> lines, Schema schema, Hints hints) {
        int best = 0;
        int most = 0;
        for (int index = 0; index < Math.min(SEARCHED, lines.size()); index++) {
            int count = new Headings(schema, lines.get(index).cells(), hints).positions.size();
            boolean afterTitle = count == 1
                    && most == 1
                    && index == best + 1
                    && lines.get(best).cells().size() == 1
                    && Schema.named(lines.get(best).cell(0)).isPresent()
                    && !lines.get(best).cell(0).equals(schema.columns().get(0).heading());
            if (count > most || afterTitle) {
                best = index;
                most = count;
            }
        }
        return best;
    }

    private boolean usable() {
        headings.ties.forEach((column, found) -> problem(
                nameAt(found.get(1)),
                "this and column " + (found.get(0) + 1) + ", " + Problems.quote(nameAt(found.get(0)))
                        + ", could both be the " + column.heading() + "; rename one"
                        + (schema == Schema.TIMETABLE ? "" : ", or pass over it with --ignore")
                        + (schema.spreads(column)
                                ? "; for both, give "
                                        + found.stream()
                                                .map(i -> Hints.option("column", nameAt(i) + "=" + column.heading()))
                                                .collect(Collectors.joining(" "))
                                : "")));
        List<Column> missing =
                schema.required().stream().filter(column -> !has(column)).toList();
        missing.forEach(this::lacks);
        return missing.isEmpty() && headings.ties.isEmpty();
    }

    private boolean isData(Grid.Line row) {
        if (row.cells().equals(line.cells())) {
            problems.note(source + ", row " + row.number() + ": it repeats the header, and is ignored");
            return false;
        }
        if (isStray(row)) {
            String stray = Problems.quote(row.cell(0)) + " looks like a stray line";
            if (schema != Schema.TEACHERS) {
                problems.add(source, row.number(), "", stray + "; delete it");
                return false;
            }
            // Release 1 wrote such a row for a teacher with a placeholder for a name.
            problems.note(source + ", row " + row.number() + ": " + stray + ", but is taken for a teacher");
        }
        if (row.cells().size() > line.cells().size()) {
            problems.add(
                    source,
                    row.number(),
                    String.valueOf(row.cells().size()),
                    Problems.quote(row.cell(row.cells().size() - 1))
                            + " is under no heading; in CSV, a cell that holds the separator needs quotes");
        }
        headings.positions.values().forEach(positions -> positions.forEach(position -> requireValue(row, position)));
        if (has(Column.PERIOD)) {
            new Row(this, row, null).noteDates();
        }
        return true;
    }

    private boolean isStray(Grid.Line row) {
        return row.cells().size() == 1
                && (schema == Schema.EVENTS
                        ? Cells.key(row.cell(0)).isEmpty()
                        : STRAY_LINE.matcher(row.cell(0)).matches());
    }

    private void requireValue(Grid.Line row, int position) {
        String cell = row.cell(position);
        if (lacksValue(cell)) {
            problems.add(
                    source,
                    row.number(),
                    nameAt(position),
                    cell.equals(Grid.UNCOMPUTED)
                            ? "the file holds its formula but not the value; open it in a spreadsheet and save it again"
                            : cell.startsWith("#")
                                    ? "its formula has failed with " + cell
                                    : Problems.quote(cell) + " looks like a ditto mark; write out what it stands for");
        }
    }
}
