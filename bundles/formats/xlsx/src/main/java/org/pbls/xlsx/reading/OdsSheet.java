package org.pbls.xlsx.reading;

import java.util.Set;

/** Reads the rows and columns of an OpenDocument sheet. Runs of equal ones are stored once, with a count. */
final class OdsSheet {
    private final Xml xml;
    private final Canvas canvas;
    private final Set<String> strikingStyles;
    private long row = 1;
    private long column;

    /** The cursor is at the sheet's start tag. */
    OdsSheet(Xml xml, Canvas canvas, Set<String> strikingStyles) {
        this.strikingStyles = strikingStyles;
        this.xml = xml;
        this.canvas = canvas;
    }

    void read() {
        readGroup(false);
    }

    private void readGroup(boolean folded) {
        for (int group = xml.depth(); xml.child(group); ) {
            boolean hidden = folded || xml.has("visibility", "collapse") || xml.has("visibility", "filter");
            switch (xml.name()) {
                case "table-row" -> readRow(hidden);
                case "table-column" -> {
                    int count = count("number-columns-repeated");
                    canvas.hideColumns(column, hidden ? count : 0);
                    column += count;
                }
                case "table-rows",
                        "table-header-rows",
                        "table-row-group",
                        "table-columns",
                        "table-header-columns",
                        "table-column-group" -> readGroup(folded || xml.has("display", "false"));
                default -> {}
            }
        }
    }

    private void readRow(boolean hidden) {
        int rows = count("number-rows-repeated");
        long at = 0;
        for (int element = xml.depth(); xml.child(element); ) {
            boolean covered = xml.name().equals("covered-table-cell");
            if (covered || xml.name().equals("table-cell")) {
                int count = count("number-columns-repeated");
                if (!covered) {
                    mergeFrom(at, count);
                    boolean struck = strikingStyles.contains(xml.attribute("style-name"));
                    canvas.write(at, count, OdsCell.read(xml), struck);
                }
                at += count;
            }
        }
        canvas.endRow(row, rows, hidden);
        row += rows;
    }

    /** The file marks covered cells itself, so only ranges of several rows matter. */
    private void mergeFrom(long first, int count) {
        int rows = count("number-rows-spanned");
        for (long at = first; rows > 1 && at < Math.min(Range.COLUMNS, first + count); at++) {
            long right = Math.min(Range.COLUMNS, at + count("number-columns-spanned")) - 1;
            canvas.merge(new Range(row, (int) at, row + rows - 1, (int) right));
        }
    }

    private int count(String attribute) {
        return Math.max(1, xml.number(attribute, 1));
    }
}
