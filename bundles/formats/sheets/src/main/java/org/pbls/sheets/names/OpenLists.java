package org.pbls.sheets.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;

/** Reads cells that may be lists, where no table says which names there are. "Okafor, A" is a name, and "S1, S2" two. */
public final class OpenLists {
    private static final Pattern SURE = Pattern.compile("[;|]");
    private static final Pattern DOUBTFUL = Pattern.compile(" ?[,\\n] ?");
    private static final Pattern CODES =
            Pattern.compile("(\\p{L}*+[-_]?\\d[\\p{L}\\d_-]*+ ){2,}+\\p{L}*+[-_]?\\d[\\p{L}\\d_-]*+");

    private final Column column;
    private final Roster known;
    private final boolean plural;
    private final boolean commaLists;

    /** Names that another table has given are kept whole. */
    public OpenLists(Header header, Column column, Roster known) {
        this.column = column;
        this.known = known;
        plural = Schema.keyOf(header.nameOf(column)).endsWith("s");
        commaLists = header.valuesOf(column).anyMatch(this::isCommaList);
    }

    public List<String> read(Row row) {
        List<String> names = new ArrayList<>(1);
        for (String cell : row.cells(column)) {
            int before = names.size();
            if (cell.chars().allMatch(Character::isLetterOrDigit)
                    || known.find(Cells.oneLine(cell)).isPresent()) {
                names.add(Cells.oneLine(cell));
            } else {
                itemsIn(row, cell)
                        .map(Cells::oneLine)
                        .filter(name -> !name.isEmpty() && row.intact(column, name))
                        .forEach(names::add);
            }
            if (names.size() > before + 1) {
                row.noteOnce(
                        column,
                        "list",
                        Problems.quote(Cells.oneLine(cell)) + " is read as a list of " + (names.size() - before));
            }
        }
        return names;
    }

    private Stream<String> itemsIn(Row row, String cell) {
        if (SURE.matcher(cell).find()) {
            return SURE.splitAsStream(cell).map(String::strip).flatMap(item -> betweenSemicolons(row, item));
        }
        if (commaLists && DOUBTFUL.matcher(cell).find()) {
            return DOUBTFUL.splitAsStream(cell);
        }
        if (cell.length() < 2_000 && CODES.matcher(cell).matches()) {
            row.problem(column, Problems.quote(cell) + " looks like a list; put semicolons between its items");
        } else if ((plural && cell.contains(" ")) || cell.contains(",")) {
            noteOneName(row, cell);
        }
        return Stream.of(cell);
    }

    /** Here a comma is part of a name, unless it stands between codes. */
    private Stream<String> betweenSemicolons(Row row, String item) {
        if (DOUBTFUL.matcher(item).find() && known.find(Cells.oneLine(item)).isEmpty()) {
            if (DOUBTFUL.splitAsStream(item).allMatch(OpenLists::isCode)) {
                return DOUBTFUL.splitAsStream(item);
            }
            noteOneName(row, item);
        }
        return Stream.of(item);
    }

    private void noteOneName(Row row, String text) {
        row.noteOnce(
                column,
                "no list",
                Problems.quote(Cells.oneLine(text)) + " is taken for one name; put semicolons between several");
    }

    private static boolean isCode(String name) {
        return name.chars().anyMatch(Character::isDigit);
    }

    private boolean isCommaList(String cell) {
        if ((cell.indexOf(',') < 0 && cell.indexOf('\n') < 0)
                || SURE.matcher(cell).find()
                || known.find(Cells.oneLine(cell)).isPresent()) {
            return false;
        }
        List<String> parts = DOUBTFUL.splitAsStream(cell).toList();
        boolean codes = parts.stream().allMatch(OpenLists::isCode);
        return parts.size() > 1 && (codes || (plural && (parts.size() > 2 || column == Column.EVENT)));
    }
}
