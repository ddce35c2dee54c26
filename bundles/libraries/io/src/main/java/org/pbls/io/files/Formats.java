package org.pbls.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.format.Booking;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/**
 * Picks a file's format by its extension. A file to read that has no known extension is taken for .tim or .sln, as the
 * public files come under all sorts of names, and through pipes.
 *
 * @param instances the formats of instances
 * @param timetables the formats of timetables
 * @param notes takes what the user should know of a file
 */
public record Formats(List<InstanceFormat> instances, List<TimetableFormat> timetables, Consumer<String> notes) {
    private static final Set<String> OTHER_WORKBOOKS = Set.of("xls", "xlsb", "fods", "numbers");

    private interface Reading<T> {
        T read() throws IOException;
    }

    public Formats withNotes(Consumer<String> other) {
        return new Formats(instances, timetables, other);
    }

    /** Returns the formats as they read under the user's options, by their names. */
    public Formats reading(Map<String, List<String>> options) {
        return new Formats(
                instances.stream().map(format -> format.reading(options)).toList(),
                timetables.stream().map(format -> format.reading(options)).toList(),
                notes);
    }

    public Instance readInstance(Path file) {
        if (Files.isDirectory(file)) {
            return from(file, () -> forFolder(file).read(file, notes));
        }
        String extension = extensionOf(file);
        Optional<InstanceFormat> format = find(instances, InstanceFormat::extension, extension)
                .or(() -> alsoReading(instances, InstanceFormat::alsoReads, file));
        if (format.isEmpty()
                && find(timetables, TimetableFormat::extension, extension).isPresent()) {
            throw new InputException(file + ": expected an instance, but this is the name of a timetable"
                    + (extension.equals("csv") ? " or of one table; name the folder that holds the tables" : ""));
        }
        refuseOtherWorkbooks(file, format);
        return from(
                file,
                () -> format.or(() -> find(instances, InstanceFormat::extension, "tim"))
                        .orElseGet(() -> forInstance(file))
                        .read(file, notes));
    }

    /** Writes a file, or for a name with no extension a new folder. */
    public void writeInstance(Instance instance, Path file) {
        if (Files.isDirectory(file) || extensionOf(file).isEmpty()) {
            InstanceFormat format = forFolder(file);
            Folders.unpackAsNew(file, out -> format.write(instance, out, notes));
        } else {
            InstanceFormat format = forInstance(file);
            OutputFile.checked(file).write(out -> format.write(instance, out, notes));
        }
    }

    public Assignment readTimetable(Instance instance, Path file) {
        return from(file, () -> toRead(file).read(instance, file, notes));
    }

    /** For a timetable that was made before the instance changed. */
    public Assignment readEarlier(Instance instance, Path file) {
        return from(file, () -> toRead(file).readEarlier(instance, file, notes));
    }

    /** Returns nothing for a format that has no names. */
    public Optional<List<Booking>> readBookings(Path file) {
        return from(file, () -> toRead(file).bookings(file, notes));
    }

    public TimetableFormat forTimetable(Path file) {
        return require(timetables, TimetableFormat::extension, TimetableFormat::alsoReads, file, "a timetable");
    }

    /** Returns the format that a user has named by its extension. */
    public TimetableFormat timetableFormat(String extension) {
        return named(timetables, TimetableFormat::extension, extension);
    }

    /** Like {@link #timetableFormat}, for an instance. */
    public InstanceFormat instanceFormat(String extension) {
        return named(instances, InstanceFormat::extension, extension);
    }

    /** The cause of a failure in plain words, without the path that the JDK's messages repeat. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }

    private InstanceFormat forInstance(Path file) {
        return require(instances, InstanceFormat::extension, InstanceFormat::alsoReads, file, "an instance");
    }

    private InstanceFormat forFolder(Path folder) {
        return instances.stream()
                .filter(InstanceFormat::readsFolders)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(folder + ": no bundle for a folder of tables is running"));
    }

    private TimetableFormat toRead(Path file) {
        Optional<TimetableFormat> format = find(timetables, TimetableFormat::extension, extensionOf(file))
                .or(() -> alsoReading(timetables, TimetableFormat::alsoReads, file));
        if (format.isEmpty()
                && find(instances, InstanceFormat::extension, extensionOf(file)).isPresent()) {
            throw new InputException(file + ": expected a timetable, but this is the name of an instance");
        }
        refuseOtherWorkbooks(file, format);
        return format.or(() -> find(timetables, TimetableFormat::extension, "sln"))
                .orElseGet(() -> forTimetable(file));
    }

    private static void refuseOtherWorkbooks(Path file, Optional<?> format) {
        if (format.isEmpty() && OTHER_WORKBOOKS.contains(extensionOf(file))) {
            throw new InputException(file + ": this kind of workbook cannot be read; save it as .xlsx");
        }
    }

    private static <T> T from(Path file, Reading<T> reading) {
        try {
            return reading.read();
        } catch (IOException e) {
            boolean folder = Files.isDirectory(file) && !(e instanceof AccessDeniedException);
            throw new InputException(file + ": cannot be read: " + (folder ? "it is a folder" : reason(e)), e);
        }
    }

    private static <F> F require(
            List<F> formats,
            Function<F, String> extension,
            Function<F, Set<String>> alsoReads,
            Path file,
            String content) {
        return find(formats, extension, extensionOf(file)).orElseThrow(() -> {
            Optional<String> instead = alsoReading(formats, alsoReads, file).map(extension);
            if (instead.isPresent()) {
                return new InputException(
                        file + ": ." + extensionOf(file) + " can be read but not written; use ." + instead.get());
            }
            String known = formats.stream().map(extension).distinct().sorted().collect(Collectors.joining(" or ."));
            return new InputException(file + ": the name of " + content + " must end in ." + known
                    + "; no bundle for the format of any other is running");
        });
    }

    private static <F> F named(List<F> formats, Function<F, String> extension, String wanted) {
        return find(formats, extension, wanted)
                .orElseThrow(() -> Names.unknown(
                        "format", wanted, formats.stream().map(extension).toList()));
    }

    /** Of two formats with one extension, the one that came later is used, so that a deployed one wins. */
    private static <F> Optional<F> find(List<F> formats, Function<F, String> extension, String wanted) {
        return formats.stream()
                .filter(format -> extension.apply(format).equals(wanted))
                .reduce((earlier, later) -> later);
    }

    private static <F> Optional<F> alsoReading(List<F> formats, Function<F, Set<String>> extensions, Path file) {
        return formats.stream()
                .filter(format -> extensions.apply(format).contains(extensionOf(file)))
                .reduce((earlier, later) -> later);
    }

    private static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
