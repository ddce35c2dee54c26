package org.pbls.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.header.Help;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.timetable.TableTimetableFormat;
import org.pbls.xlsx.reading.Sheet;
import org.pbls.xlsx.reading.WorkbookReader;
import org.pbls.xlsx.writing.WorkbookWriter;

/** A timetable as the sheet {@code timetable} of a workbook, or as its first sheet. Week grids are only for printing. */
@Component(service = TimetableFormat.class)
public final class XlsxTimetables extends TableTimetableFormat {
    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public Set<String> alsoReads() {
        return WorkbookReader.OTHER_KINDS;
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        WorkbookWriter.write(instance, timetable, out);
    }

    @Override
    protected Grid gridOf(Path file, Allowance memory, Consumer<String> notes) throws IOException {
        return WorkbookReader.open(file, memory, sheets -> {
            List<Sheet> tables = sheets.stream()
                    .filter(sheet ->
                            !sheet.name().startsWith(WorkbookWriter.WEEK_SHEETS) && !Help.isTitle(sheet.name()))
                    .toList();
            Sheet chosen = tables.stream()
                    .filter(sheet -> Schema.named(sheet.name()).equals(Optional.of(Schema.TIMETABLE)))
                    .findFirst()
                    .orElse((tables.isEmpty() ? sheets : tables).get(0));
            List<String> others = tables.stream()
                    .filter(sheet -> !sheet.equals(chosen))
                    .map(Sheet::name)
                    .toList();
            if (!others.isEmpty()) {
                notes.accept(file + ": the timetable is the sheet " + chosen.name() + ", and these are ignored: "
                        + String.join(", ", others));
            }
            return chosen.read(file.toString(), memory, notes);
        });
    }
}
