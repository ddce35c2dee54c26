package org.pbls.sheets.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
                separatorIn(row, cell)
                        .map(separator -> separator.splitAsStream(cell))
                        .orElseGet(() -> Stream.of(cell))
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

    private Optional<Pattern> separatorIn(Row row, String cell) {
        if (SURE.matcher(cell).find()) {
            return Optional.of(SURE);
        }
        if (commaLists && DOUBTFUL.matcher(cell).find()) {
            return Optional.of(DOUBTFUL);
        }
        if (cell.length() < 2_000 && CODES.matcher(cell).matches()) {
            row.problem(column, Problems.quote(cell) + " looks like a list; put semicolons between its items");
        } else if ((plural && cell.contains(" ")) || cell.contains(",")) {
            row.noteOnce(
                    column,
                    "no list",
                    Problems.quote(Cells.oneLine(cell)) + " is taken for one name; put semicolons between several");
        }
        return Optional.empty();
    }

    private boolean isCommaList(String cell) {
        if ((cell.indexOf(',') < 0 && cell.indexOf('\n') < 0)
                || SURE.matcher(cell).find()
                || known.find(Cells.oneLine(cell)).isPresent()) {
            return false;
        }
        List<String> parts = DOUBTFUL.splitAsStream(cell).toList();
        boolean codes = parts.stream().allMatch(part -> part.chars().anyMatch(Character::isDigit));
        return parts.size() > 1 && (codes || (plural && (parts.size() > 2 || column == Column.EVENT)));
    }
}
