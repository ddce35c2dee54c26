package org.pbls.sheets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pbls.api.format.Booking;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** A format that holds a timetable as one table. */
public abstract class TableTimetableFormat implements TimetableFormat {
    /** Reads a file's table. */
    protected abstract Grid gridOf(Path file, Consumer<String> notes) throws IOException;

    @Override
    public final Assignment read(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return TimetableReader.read(instance, gridOf(file, notes), false, notes);
    }

    @Override
    public final Assignment readEarlier(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return TimetableReader.read(instance, gridOf(file, notes), true, notes);
    }

    @Override
    public final Optional<List<Booking>> bookings(Path file, Consumer<String> notes) throws IOException {
        return Optional.of(TimetableReader.bookings(gridOf(file, notes), notes));
    }
}
