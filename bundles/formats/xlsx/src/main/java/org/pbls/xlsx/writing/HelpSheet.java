package org.pbls.xlsx.writing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.pbls.sheets.header.Help;
import org.pbls.sheets.header.Schema;
import org.pbls.xlsx.cells.Escapes;

/** The sheet that explains an instance's workbook: its columns, those that it could have, and the rules. */
final class HelpSheet {
    private static final List<Integer> WIDTHS = List.of(13, 20, 100);

    /** In points. Not every program fits a row to its wrapped text on opening. */
    private static final int LINE_HEIGHT = 15;

    private static final String SHADE = "E7ECF2";

    private final Worksheet sheet;
    private int row;

    HelpSheet(Worksheet sheet) {
        this.sheet = sheet;
    }

    void fill(Map<Schema, List<Object>> headings, Map<String, String> rules) {
        for (int column = 0; column < WIDTHS.size(); column++) {
            sheet.width(column, WIDTHS.get(column));
        }
        sheet.freezePane(0, 1);
        add(true, "sheet", "column", "what it means");
        add(false, "", "", Help.INTRODUCTION);
        for (Schema table : Help.TABLES) {
            if (headings.containsKey(table)) {
                add(true, table.title(), "", Help.of(table));
                addColumns(table, headings.get(table), true);
            }
        }
        row++;
        add(
                true,
                "",
                "",
                "More that you can add: type the heading in a sheet's first row, or make a sheet of that name.");
        for (Schema table : Help.TABLES) {
            if (!headings.containsKey(table)) {
                add(false, table.title(), "(a new sheet)", Help.of(table));
            }
            addColumns(table, headings.getOrDefault(table, List.of()), false);
        }
        row++;
        add(
                true,
                "",
                "rule",
                "What it asks for. Value and when are the columns of the sheet rules; a number in brackets holds if value is empty.");
        new TreeMap<>(rules).forEach((name, meaning) -> add(false, Schema.RULES.title(), name, meaning));
    }

    private void addColumns(Schema table, List<Object> headings, boolean used) {
        Help.columnsOf(table).forEach((heading, meaning) -> {
            if (headings.contains(heading) == used) {
                add(false, table.title(), heading, meaning);
            }
        });
    }

    private void add(boolean heading, String... cells) {
        int lines = 1;
        for (int column = 0; column < cells.length; column++) {
            if (!cells[column].isEmpty()) {
                sheet.value(row, column, Escapes.encode(cells[column]));
            }
            StyleSetter style = sheet.style(row, column).wrapText(true).verticalAlignment("top");
            (heading ? style.bold().fillColor(SHADE) : style).set();
            lines = Math.max(lines, 1 + cells[column].length() / WIDTHS.get(column));
        }
        sheet.rowHeight(row++, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_HEIGHT * lines + 2));
    }
}
