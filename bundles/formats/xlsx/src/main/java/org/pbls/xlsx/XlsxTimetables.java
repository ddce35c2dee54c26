package org.pbls.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.Grid;
import org.pbls.sheets.Schema;
import org.pbls.sheets.TableTimetableFormat;
import org.pbls.sheets.Tables;

/** A timetable as the sheet {@code timetable} of a workbook, or as its first sheet. */
@Component(service = TimetableFormat.class)
public final class XlsxTimetables extends TableTimetableFormat {
    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        WorkbookWriter.write(Map.of(Schema.TIMETABLE, Tables.of(instance, timetable)), out);
    }

    @Override
    protected Grid gridOf(Path file, Consumer<String> notes) throws IOException {
        return WorkbookReader.open(
                file,
                notes,
                sheets -> WorkbookReader.gridOf(
                        sheets.stream()
                                .filter(sheet -> Schema.named(sheet.getName()).equals(Optional.of(Schema.TIMETABLE)))
                                .findFirst()
                                .orElse(sheets.get(0)),
                        file.toString()));
    }
}
