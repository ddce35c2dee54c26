package org.pbls.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.files.Rereadable;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.timetable.TableTimetableFormat;
import org.pbls.sheets.writing.Tables;
import org.pbls.text.encoding.Encoding;

/** A timetable as a CSV file. */
@Component(service = TimetableFormat.class)
public final class CsvTimetables extends TableTimetableFormat {
    private final Optional<Charset> encoding;

    /** Called by Declarative Services. */
    public CsvTimetables() {
        this(Optional.empty());
    }

    private CsvTimetables(Optional<Charset> encoding) {
        this.encoding = encoding;
    }

    @Override
    public TimetableFormat reading(Map<String, List<String>> options) {
        return new CsvTimetables(Encoding.given(options));
    }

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
        return Csv.read(
                Rereadable.of(file, memory)::open,
                file.toString(),
                new Encoding(encoding, List.of()),
                Schema.TIMETABLE,
                memory,
                notes);
    }
}
