package org.pbls.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.Sheet;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.Grid;
import org.pbls.sheets.Schema;
import org.pbls.sheets.TableTimetableFormat;

/** A timetable as the sheet {@code timetable} of a workbook, or as its first sheet. */
@Component(service = TimetableFormat.class)
public final class XlsxTimetables extends TableTimetableFormat {
    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        WorkbookWriter.write(instance, timetable, out);
    }

    @Override
    protected Grid gridOf(Path file, Allowance memory, Consumer<String> notes) throws IOException {
        return WorkbookReader.open(file, memory, notes, sheets -> {
            Sheet chosen = sheets.stream()
                    .filter(sheet -> Schema.named(sheet.getName()).equals(Optional.of(Schema.TIMETABLE)))
                    .findFirst()
                    .orElse(sheets.get(0));
            List<String> others = sheets.stream()
                    .filter(sheet -> sheet.getIndex() != chosen.getIndex())
                    .map(Sheet::getName)
                    .toList();
            if (!others.isEmpty()) {
                notes.accept(file + ": the timetable is the sheet " + chosen.getName() + ", and these are ignored: "
                        + String.join(", ", others));
            }
            return WorkbookReader.gridOf(chosen, file.toString(), memory);
        });
    }
}
