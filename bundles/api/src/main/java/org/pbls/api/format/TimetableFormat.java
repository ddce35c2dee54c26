package org.pbls.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** The extension point for a file format of timetables. Shared by all threads, so it must be thread-safe. */
@ConsumerType
public interface TimetableFormat {
    /** Returns the file name extension, in lower case and without the dot. */
    String extension();

    /** Returns the extensions of further files that it reads; see {@link InstanceFormat#alsoReads}. */
    default Set<String> alsoReads() {
        return Set.of();
    }

    /**
     * Tells whether writing scores the timetable. If so, the instance is bound, and its rules have just been seen to work. If
     * not, it may be unbound, and the file can be had while a rule is missing or faulty.
     */
    default boolean showsScore() {
        return true;
    }

    /** Writes a timetable, and leaves the stream open. */
    void write(Instance instance, Assignment timetable, OutputStream out) throws IOException;

    /**
     * Writes a timetable with the user's options for this format, such as whose calendar it is.
     *
     * @throws InputException if an option is wrong or missing
     */
    default void write(Instance instance, Assignment timetable, Map<String, String> options, OutputStream out)
            throws IOException {
        if (!options.isEmpty()) {
            throw new InputException(
                    "." + extension() + " does not take " + String.join(" or ", new TreeSet<>(options.keySet())));
        }
        write(instance, timetable, out);
    }

    /** Returns this format as it reads under the user's options; see {@link InstanceFormat#reading}. */
    default TimetableFormat reading(Map<String, List<String>> options) {
        return this;
    }

    /**
     * Reads a timetable for an instance. It may break hard constraints.
     *
     * @param notes takes what the user should know of the file, though it can be read
     * @throws InputException if the content is wrong or is for another instance; the message names the file and place
     */
    default Assignment read(Instance instance, Path file, Consumer<String> notes) throws IOException {
        throw new InputException(
                file + ": ." + extension() + " cannot be read back; keep a timetable as .csv, .xlsx or .sln");
    }

    /**
     * Like {@link #read}, for a timetable that was made before the instance changed. A format that can tell what no
     * longer exists leaves that out, with a note.
     */
    default Assignment readEarlier(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return read(instance, file, notes);
    }

    /** Reads a timetable without its instance, or returns nothing if the format has no names. */
    default Optional<List<Booking>> bookings(Path file, Consumer<String> notes) throws IOException {
        return Optional.empty();
    }
}
