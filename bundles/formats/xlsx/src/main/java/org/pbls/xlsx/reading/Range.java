package org.pbls.xlsx.reading;

/** A block of cells with its edges. Rows count from 1, as they are shown, and columns from 0. */
record Range(long top, int left, long bottom, int right) {
    /** As in a spreadsheet. */
    static final int COLUMNS = 1 << 14;

    /** Reads B2 or B2:C4. */
    static Range parse(String text, Xml xml) {
        int colon = text.indexOf(':');
        if (colon >= 0) {
            Range from = cell(text.substring(0, colon), xml);
            Range to = cell(text.substring(colon + 1), xml);
            return new Range(
                    Math.min(from.top, to.top),
                    Math.min(from.left, to.left),
                    Math.max(from.top, to.top),
                    Math.max(from.left, to.left));
        }
        return cell(text, xml);
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    @Override
    public String toString() {
        return letters(left) + top + ":" + letters(right) + bottom;
    }

    private static Range cell(String reference, Xml xml) {
        String text = reference.replace("$", "");
        int column = 0;
        int at = 0;
        for (; at < text.length() && text.charAt(at) >= 'A'; at++) {
            column = 26 * column + Character.toUpperCase(text.charAt(at)) - 'A' + 1;
            if (column > COLUMNS) {
                throw xml.damaged("a cell lies past a sheet's last column");
            }
        }
        if (at == 0) {
            throw xml.damaged("a cell has no column");
        }
        int row = xml.whole(text.substring(at));
        return new Range(row, column - 1, row, column - 1);
    }
}
