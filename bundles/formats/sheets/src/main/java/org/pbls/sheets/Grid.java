package org.pbls.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pbls.api.InputException;

/**
 * A table as a file has it, before anything is made of it.
 *
 * @param source what messages call it, such as {@code rooms.csv} or {@code sheet Rooms}
 * @param rows the rows that are not empty
 */
public record Grid(String source, List<Line> rows) {
    /**
     * One row.
     *
     * @param number its number as a spreadsheet shows it, from 1
     * @param cells its cells, tidied, without the empty ones at its end
     */
    public record Line(int number, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Gathers a grid within the {@link Limits}. */
    public static final class Builder {
        private final String source;
        private final List<Line> rows = new ArrayList<>();
        private long cellCount;

        public Builder(String source) {
            this.source = source;
        }

        /** Adds a row, unless it is empty. */
        public void add(long number, List<String> cells) {
            cellCount += cells.size();
            if (number > Limits.ROWS || cellCount > Limits.CELLS) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s: a table can have at most %,d rows and %,d cells",
                        source,
                        Limits.ROWS,
                        Limits.CELLS));
            }
            List<String> tidy = new ArrayList<>(cells.size());
            for (String cell : cells) {
                if (cell.length() > Limits.CELL_LENGTH) {
                    throw new InputException(source + ", row " + number + ": a cell can have at most "
                            + Limits.CELL_LENGTH + " characters; is a quote not closed?");
                }
                tidy.add(Cells.tidy(cell));
            }
            while (!tidy.isEmpty() && tidy.get(tidy.size() - 1).isEmpty()) {
                tidy.remove(tidy.size() - 1);
            }
            if (!tidy.isEmpty()) {
                rows.add(new Line((int) number, List.copyOf(tidy)));
            }
        }

        public Grid build() {
            return new Grid(source, rows);
        }
    }
}
