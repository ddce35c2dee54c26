package org.pbls.xlsx.writing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.header.Help;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.writing.Tables;
import org.pbls.xlsx.cells.Escapes;

/** Writes a sheet for each table. Text goes into text cells, so none is ever taken for a formula or a number. */
public final class WorkbookWriter {
    /** How the names of the sheets that are only for printing start. */
    public static final String WEEK_SHEETS = "week by ";

    private static final int WIDEST = 50;
    private static final long CELL_BYTES = 150;

    private WorkbookWriter() {}

    /**
     * Writes an instance's tables, with help on them.
     *
     * @param rules what each rule that may be used asks for, by its name
     */
    public static void write(Map<Schema, List<List<Object>>> tables, Map<String, String> rules, OutputStream out)
            throws IOException {
        ByteArrayOutputStream cramped = new ByteArrayOutputStream();
        Workbook workbook = new Workbook(cramped, "pbls", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        Map<Schema, List<Object>> headings = new EnumMap<>(Schema.class);
        tables.keySet().stream()
                .sorted(Comparator.comparingInt(Help.TABLES::indexOf))
                .forEach(schema -> {
                    List<List<Object>> rows = Objects.requireNonNull(tables.get(schema));
                    Worksheet sheet = workbook.newWorksheet(schema.title());
                    fill(sheet, rows);
                    HeaderNotes.addTo(sheet, schema, rows.get(0));
                    fitToWidth(sheet);
                    headings.put(schema, rows.get(0));
                });
        Worksheet help = workbook.newWorksheet(Help.TITLE);
        new HelpSheet(help).fill(headings, rules);
        fitToWidth(help);
        workbook.finish();
        Repacking.copy(cramped.toByteArray(), out, HeaderNotes::enlarge);
    }

    public static void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        List<List<Object>> table = Tables.of(instance, timetable);
        Allowance memory = Allowance.beside(instance, "the workbook");
        // The table is written whatever is left for the grids.
        memory.take(Math.min(
                memory.spare(),
                InstanceBytes.ofBookings(instance)
                        + CELL_BYTES * table.size() * table.get(0).size()));
        PageBreaks breaks = new PageBreaks();
        ByteArrayOutputStream unbroken = new ByteArrayOutputStream();
        Workbook workbook = new Workbook(unbroken, "pbls", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        Worksheet first = workbook.newWorksheet(Schema.TIMETABLE.title());
        fill(first, table);
        first.finish();
        new WeekSheets(instance, timetable, memory).addTo(workbook, breaks);
        workbook.finish();
        Repacking.copy(unbroken.toByteArray(), out, breaks::insert);
    }

    private static void fitToWidth(Worksheet sheet) {
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.repeatRows(0);
    }

    private static void fill(Worksheet sheet, List<List<Object>> rows) {
        int columns = rows.get(0).size();
        int[] widths = new int[columns];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                Object cell = rows.get(row).get(column);
                widths[column] = Math.max(widths[column], cell.toString().length());
                if (cell instanceof Integer number) {
                    sheet.value(row, column, number);
                    // At the right, it would run into the text of the next column.
                    sheet.style(row, column).horizontalAlignment("left").set();
                } else if (!cell.toString().isEmpty()) {
                    sheet.value(row, column, Escapes.encode(cell.toString()));
                    // As text, 0001 also stays 0001 when its cell is edited.
                    sheet.style(row, column).format("@").set();
                }
            }
        }
        for (int column = 0; column < columns; column++) {
            sheet.width(column, Math.min(WIDEST, widths[column] + 3));
        }
        sheet.range(0, 0, 0, columns - 1).style().bold().set();
        sheet.freezePane(0, 1);
    }
}
