package org.pbls.xlsx.reading;

import java.io.IOException;
import org.pbls.sheets.grid.Grid;
import org.pbls.xlsx.cells.Escapes;
import org.pbls.xlsx.cells.NumberFormat;
import org.pbls.xlsx.cells.Values;

/** Reads a sheet of an Office Open XML workbook. */
final class XlsxSheet {
    private final XlsxBook book;
    private final Canvas canvas;
    private long row;

    XlsxSheet(XlsxBook book, Canvas canvas) {
        this.book = book;
        this.canvas = canvas;
    }

    void read(String part) throws IOException {
        // Merged cells are listed after the rows, so they take a pass of their own.
        try (Xml xml = book.archive.open(part)) {
            while (xml.child(1)) {
                String list = xml.name();
                while (list.equals("cols") && xml.child(2, "col")) {
                    if (isHidden(xml, "width")) {
                        int first = xml.number("min", 1);
                        canvas.hideColumns(first - 1L, xml.number("max", first) - first + 1L);
                    }
                }
                while (list.equals("mergeCells") && xml.child(2, "mergeCell")) {
                    canvas.merge(Range.parse(xml.attribute("ref"), xml));
                }
            }
        }
        try (Xml xml = book.archive.open(part)) {
            while (xml.child(1, "sheetData")) {
                while (xml.child(2, "row")) {
                    readRow(xml);
                }
            }
        }
    }

    /** A row or cell that does not say where it is follows the one before. */
    private void readRow(Xml xml) {
        int stated = xml.number("r", 0);
        row = stated > 0 ? stated : row + 1;
        boolean hidden = isHidden(xml, "ht");
        for (long column = 0; xml.child(3, "c"); column++) {
            String reference = xml.attribute("r");
            if (!reference.isEmpty()) {
                Range place = Range.parse(reference, xml);
                column = place.left();
                row = stated > 0 ? stated : place.top();
            }
            boolean struck = book.strikes(xml.number("s", 0));
            canvas.write(column, 1, readCell(xml), struck);
        }
        canvas.endRow(row, 1, hidden);
    }

    private String readCell(Xml xml) {
        String type = xml.attribute("t");
        NumberFormat format = book.formatOf(xml.number("s", 0));
        boolean formula = false;
        String value = null;
        while (xml.child(4)) {
            switch (xml.name()) {
                case "f" -> formula = true;
                case "v" -> value = value == null ? Escapes.decode(xml.text()) : value;
                case "is" -> {
                    type = "inlineStr";
                    value = XlsxBook.richText(xml);
                }
                default -> {}
            }
        }
        boolean text = type.equals("str") || type.equals("inlineStr");
        if (value == null || (!text && value.isBlank())) {
            return formula ? Grid.UNCOMPUTED : "";
        }
        // Programs that compute nothing may store 0 for every formula.
        if (formula && book.awaitsComputing && value.equals("0")) {
            return Grid.UNCOMPUTED;
        }
        return text ? format.showText(value) : show(type, value.strip(), format, xml);
    }

    private String show(String type, String value, NumberFormat format, Xml xml) {
        return switch (type) {
            case "s" -> {
                int index = xml.whole(value);
                if (index >= book.strings.size()) {
                    throw xml.damaged("the text of a cell in row " + row + " is missing");
                }
                yield format.showText(book.strings.get(index));
            }
            case "b" -> value.equals("1") || value.equalsIgnoreCase("true") ? "TRUE" : "FALSE";
            case "e" -> value;
            case "d" -> Values.days(value).map(format::showMoment).orElse(value);
            default ->
                Values.number(value)
                        .map(number -> format.show(number, book.from1904))
                        .orElse(value);
        };
    }

    private static boolean isHidden(Xml xml, String extent) {
        return xml.flag("hidden") || xml.has(extent, "0");
    }
}
