package org.pbls.sheets.header;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.io.text.Items;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;

/**
 * A row whose cells are read by column. What is wrong with one is added to the problems, with its place.
 *
 * @param parent a row of another table, which has the cells that this one leaves empty
 */
public record Row(Header header, Grid.Line line, @Nullable Row parent) {
    /** What a spreadsheet makes of a long number. Its last digits are gone. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

    /** What a number format may show after a count, as in "30 seats". */
    private static final Pattern UNIT = Pattern.compile("(?<=\\d) ?(\\p{L}{3,})\\.?$");

    private static final Set<String> HEADS = Words.keys("seat/place/student/pupil/person /s, people, pax");

    /** What it may show before a time of day. */
    private static final Pattern DATE = Pattern.compile("^\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{2,4},?[ T](?=\\d)");

    /** The days from which spreadsheets and databases count, which stand for no date. */
    private static final Pattern EPOCH = Pattern.compile("1899|190[04]|1970|[-/.](99|00)\\W*$");

    private static final List<Column> TIMES = List.of(Column.START, Column.END, Column.PERIOD);

    public int number() {
        return line.number();
    }

    public Row withParent(@Nullable Row other) {
        return new Row(header, line, other);
    }

    /** Returns this row alone if it fills in any of some columns, and otherwise its parent. */
    public Row holderOf(List<Column> columns) {
        return parent == null || columns.stream().anyMatch(this::fills) ? withParent(null) : parent;
    }

    /** Returns a cell on one line; an empty text if the table lacks the column. */
    public String text(Column column) {
        return Cells.oneLine(raw(column));
    }

    /** Like {@link #text}, but an empty cell is a problem. */
    public Optional<String> required(Column column) {
        String text = text(column);
        if (text.isEmpty()) {
            problem(column, "it is empty");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** Like {@link #required}, for a name. */
    public Optional<String> name(Column column) {
        return required(column).filter(name -> intact(column, name));
    }

    /** Refuses a name that a spreadsheet has taken for a number and rounded. */
    public boolean intact(Column column, String name) {
        boolean rounded = name.indexOf('+') > 0 && ROUNDED.matcher(name).matches();
        if (rounded && header.problems.isFirst(header.source + column)) {
            problem(
                    column,
                    Problems.quote(name)
                            + " is a long number that a spreadsheet has rounded, so different ones have become the same;"
                            + " export the column again as text, or give the workbook itself");
        }
        return !rounded;
    }

    /** Returns the further names that the row has for what it is about. */
    public List<String> aliases() {
        return header.headings.aliases.stream()
                .map(position -> Cells.oneLine(line.cell(position)))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Returns the items of a list that are not empty. */
    public List<String> list(Column column, Set<String> known) {
        return cells(column).stream()
                .flatMap(cell -> Items.split(cell, known).stream())
                .filter(item -> !item.isEmpty() && intact(column, item))
                .toList();
    }

    /** Returns the items of a list by position, so with the empty ones. */
    public List<String> positional(Column column, Set<String> known) {
        return Items.split(raw(column), known);
    }

    /** Reads a number, or nothing from an empty cell. */
    public OptionalInt whole(Column column, int least, int most) {
        String text = text(column);
        Matcher unit = UNIT.matcher(text);
        OptionalInt value = Cells.whole(
                unit.find() && counts(column, Cells.key(unit.group(1))) ? text.substring(0, unit.start()) : text);
        if (!text.isEmpty() && (value.isEmpty() || value.getAsInt() < least || value.getAsInt() > most)) {
            problem(
                    column,
                    Problems.quote(text)
                            + (text.matches("\\d{1,3}[.,]\\d{3}")
                                    ? " could be in thousands or a fraction; write it with digits only"
                                    : " is not a whole number"
                                            + (most == Integer.MAX_VALUE
                                                    ? ", " + least + " or more"
                                                    : " from " + least + " to " + most)));
            return OptionalInt.empty();
        }
        return value;
    }

    public boolean flag(Column column) {
        Optional<Boolean> flag = Words.flag(text(column));
        if (flag.isEmpty()) {
            problem(column, Problems.quote(text(column)) + " is neither yes nor no");
        }
        return flag.orElse(false);
    }

    /** Returns the heading over a cell, as the user wrote it. */
    public String heading(Column column) {
        return headingFor(column, "");
    }

    /** Tells whether each of the row's groups has a class of its own. */
    public boolean separatesGroups() {
        Row holder = holderOf(Column.GROUPS);
        return holder.header.headings.separate.stream()
                .anyMatch(position -> !holder.line.cell(position).isEmpty());
    }

    public void problem(Column column, String why) {
        Row holder = holderOf(column);
        // The header has refused a cell with no value already.
        if (!Header.lacksValue(raw(column))) {
            header.problems.add(holder.header.source, holder.number(), headingFor(column, why), why);
        }
    }

    public void note(Column column, String text) {
        header.problems.note(placed(column, text));
    }

    /** Makes a note for only the first row that has something of its kind, and counts the others. */
    public void noteOnce(Column column, String kind, String text) {
        header.problems.noteOnce(holderOf(column).header.source + kind, placed(column, text));
    }

    public String unknown(String kind, String name, Collection<String> known) {
        return header.problems.unknown(kind, name, known);
    }

    /** Returns a cell; of a column that is spread, all its cells as one list. */
    public String raw(Column column) {
        List<String> cells = cells(column);
        String text = cells.size() == 1 ? cells.get(0) : String.join(";", cells);
        return TIMES.contains(column) ? DATE.matcher(text).replaceFirst("") : text;
    }

    /** Returns those of a column's cells that are not empty. */
    public List<String> cells(Column column) {
        List<String> cells = new ArrayList<>(1);
        for (int position : header.positionsOf(column)) {
            if (!line.cell(position).isEmpty()) {
                cells.add(line.cell(position));
            }
        }
        return cells.isEmpty() && parent != null ? parent.cells(column) : cells;
    }

    /** A date before a time is dropped, which loses something if the row has no day besides. */
    void noteDates() {
        for (Column column : TIMES) {
            for (String cell : cells(column)) {
                Matcher date = DATE.matcher(cell);
                if (date.find() && !EPOCH.matcher(date.group()).find() && !fills(Column.DAY)) {
                    noteOnce(
                            column,
                            "date",
                            "of " + Problems.quote(cell)
                                    + " only the time is read, so it may be on any day; give the weekday in a column day");
                }
            }
        }
    }

    /** Any other word, as in "2 fortnightly", may change what a number means. */
    private static boolean counts(Column column, String unit) {
        return (column == Column.SIZE || column == Column.CAPACITY)
                ? HEADS.contains(unit)
                : Stream.of("", "s", "perweek").anyMatch(end -> column.rankOf(unit + end) != Column.NO_RANK);
    }

    private boolean fills(Column column) {
        return !withParent(null).cells(column).isEmpty();
    }

    private Row holderOf(Column column) {
        return parent != null && !fills(column) && parent.fills(column) ? parent : this;
    }

    /** Of a column that is spread, a message is about the cell that it quotes from, or else the first that is filled. */
    private String headingFor(Column column, String message) {
        Row holder = holderOf(column);
        String[] pieces = message.split("\"", 3);
        String quoted = pieces.length < 3 ? "" : pieces[1].toLowerCase(Locale.ROOT);
        return holder.header.positionsOf(column).stream()
                .filter(position -> !holder.line.cell(position).isEmpty())
                .min(Comparator.comparingInt(position -> {
                    String cell = Cells.oneLine(holder.line.cell(position)).toLowerCase(Locale.ROOT);
                    return cell.equals(quoted) ? 0 : cell.contains(quoted) ? 1 : 2;
                }))
                .map(holder.header::nameAt)
                .orElseGet(() -> holder.header.nameOf(column));
    }

    private String placed(Column column, String text) {
        Row holder = holderOf(column);
        return holder.header.source + ", row " + holder.number() + ", column " + headingFor(column, text) + ": " + text;
    }
}
