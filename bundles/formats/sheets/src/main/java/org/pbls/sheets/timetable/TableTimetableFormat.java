package org.pbls.sheets.timetable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pbls.api.format.Booking;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.sheets.grid.Grid;

/** A format that holds a timetable as one table. */
public abstract class TableTimetableFormat implements TimetableFormat {
    /** Reads a file's table. */
    protected abstract Grid gridOf(Path file, Allowance memory, Consumer<String> notes) throws IOException;

    @Override
    public final boolean showsScore() {
        return false;
    }

    @Override
    public final Assignment read(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return read(instance, file, false, notes);
    }

    @Override
    public final Assignment readEarlier(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return read(instance, file, true, notes);
    }

    @Override
    public final Optional<List<Booking>> bookings(Path file, Consumer<String> notes) throws IOException {
        Allowance memory = new Allowance(file.toString());
        return Optional.of(TimetableReader.bookings(gridOf(file, memory, notes), memory, notes));
    }

    private Assignment read(Instance instance, Path file, boolean earlier, Consumer<String> notes) throws IOException {
        Allowance memory = Allowance.beside(instance, file.toString());
        return TimetableReader.read(instance, gridOf(file, memory, notes), earlier, memory, notes);
    }
}
