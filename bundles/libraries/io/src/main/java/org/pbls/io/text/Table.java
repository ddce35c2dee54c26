package org.pbls.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes a letter for each column: {@code l} for left, {@code r} for right. */
    public Table(String alignment) {
        this.alignment = alignment;
    }

    /** Adds a row, which may leave the last columns out. */
    public Table row(Object... cells) {
        rows.add(Arrays.stream(cells).map(cell -> Text.plain(cell.toString())).toList());
        return this;
    }

    /** Returns the rows, with no spaces at their ends. */
    public List<String> lines() {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding)
                        .append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
