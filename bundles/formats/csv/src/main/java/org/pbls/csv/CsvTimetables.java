package org.pbls.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.Grid;
import org.pbls.sheets.Limits;
import org.pbls.sheets.Schema;
import org.pbls.sheets.TableTimetableFormat;
import org.pbls.sheets.Tables;
import org.pbls.text.TextFiles;

/** A timetable as a CSV file. */
@Component(service = TimetableFormat.class)
public final class CsvTimetables extends TableTimetableFormat {
    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        Csv.write(Tables.of(instance, timetable), out);
    }

    @Override
    protected Grid gridOf(Path file, Allowance memory, Consumer<String> notes) throws IOException {
        return Csv.read(rereadable(file, memory), file.toString(), Schema.TIMETABLE, memory, notes);
    }

    private static TextFiles.Source rereadable(Path file, Allowance memory) throws IOException {
        if (Files.isRegularFile(file)) {
            return () -> Files.newInputStream(file);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            byte[] bytes = Limits.hold(pipe, memory);
            return () -> new ByteArrayInputStream(bytes);
        }
    }
}
