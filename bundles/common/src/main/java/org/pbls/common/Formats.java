package org.pbls.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/**
 * Picks a file's format by its extension. A file to read that has no known extension is taken for .tim or .sln, as the
 * public files come under all sorts of names, and through pipes.
 */
public record Formats(List<InstanceFormat> instances, List<TimetableFormat> timetables) {
    public Instance readInstance(Path file) {
        Optional<InstanceFormat> format = find(instances, InstanceFormat::extension, extensionOf(file));
        if (format.isEmpty()
                && find(timetables, TimetableFormat::extension, extensionOf(file))
                        .isPresent()) {
            throw new InputException(file + ": expected an instance, but this is the name of a timetable");
        }
        try {
            return format.or(() -> find(instances, InstanceFormat::extension, "tim"))
                    .orElseGet(() -> forInstance(file))
                    .read(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public Assignment readTimetable(Instance instance, Path file) {
        Optional<TimetableFormat> format = find(timetables, TimetableFormat::extension, extensionOf(file));
        if (format.isEmpty()
                && find(instances, InstanceFormat::extension, extensionOf(file)).isPresent()) {
            throw new InputException(file + ": expected a timetable, but this is the name of an instance");
        }
        try {
            return format.or(() -> find(timetables, TimetableFormat::extension, "sln"))
                    .orElseGet(() -> forTimetable(file))
                    .read(instance, file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public InstanceFormat forInstance(Path file) {
        return require(instances, InstanceFormat::extension, file, "an instance");
    }

    public TimetableFormat forTimetable(Path file) {
        return require(timetables, TimetableFormat::extension, file, "a timetable");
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

    private static InputException unreadable(Path file, IOException failure) {
        String reason = Files.isDirectory(file) ? "it is a folder" : reason(failure);
        return new InputException(file + ": cannot be read: " + reason, failure);
    }

    private static <F> F require(List<F> formats, Function<F, String> extension, Path file, String content) {
        return find(formats, extension, extensionOf(file)).orElseThrow(() -> {
            String known = formats.stream().map(extension).sorted().collect(Collectors.joining(" or ."));
            return new InputException(file + ": "
                    + (known.isEmpty()
                            ? "no bundle for the format of " + content + " is running"
                            : "the name of " + content + " must end in ." + known));
        });
    }

    /** Of two formats with one extension, the one that came later is used, so that a deployed one wins. */
    private static <F> Optional<F> find(List<F> formats, Function<F, String> extension, String wanted) {
        return formats.stream()
                .filter(format -> extension.apply(format).equals(wanted))
                .reduce((earlier, later) -> later);
    }

    private static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
