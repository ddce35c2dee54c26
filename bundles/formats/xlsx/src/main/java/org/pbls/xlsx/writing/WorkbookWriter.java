package org.pbls.xlsx.writing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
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

    public static void write(Map<Schema, List<List<Object>>> tables, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "pbls", null);
        tables.forEach((schema, rows) -> fill(workbook.newWorksheet(schema.title()), rows));
        workbook.finish();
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
        breaks.insert(unbroken.toByteArray(), out);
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
