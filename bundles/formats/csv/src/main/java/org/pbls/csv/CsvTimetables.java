package org.pbls.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.Grid;
import org.pbls.sheets.Schema;
import org.pbls.sheets.TableTimetableFormat;
import org.pbls.sheets.Tables;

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
    protected Grid gridOf(Path file, Consumer<String> notes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Csv.read(in, file.toString(), Schema.TIMETABLE, notes);
        }
    }
}
