package org.pbls.reports;

import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;

/**
 * A table of the report, in no format yet.
 *
 * @param id the name of its files
 * @param keys how many columns, from the first, name a row
 * @param title its heading
 * @param note how to read it
 * @param columns the headings of its columns
 * @param rows its cells
 */
record Sheet(String id, int keys, String title, String note, List<String> columns, List<List<Cell>> rows) {
    boolean numeric(int column) {
        return !rows.isEmpty() && rows.get(0).get(column).number();
    }

    /** Returns the headings as cells, aligned like their columns. */
    List<Cell> header() {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new Cell(Text.plain(columns.get(i)), columns.get(i), numeric(i), false))
                .toList();
    }
}
