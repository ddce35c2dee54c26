package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.memory.TooLarge;
import org.pbls.io.options.Naming;
import org.pbls.io.rules.Scoring;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Refusal;
import org.pbls.server.jobs.Settings;

/**
 * A form with files. They are copied into a new folder, under names made of safe characters only, so nothing that a
 * client sends can name a path. No message shows that folder.
 */
final class Upload implements AutoCloseable {
    /** How Jetty and Felix's wrapper word it. */
    private static final Pattern PAST_LIMIT =
            Pattern.compile("^[\\w.]*(Size|Limit)\\w*Exception|: (max [\\w ]+ exceeded|Form with too many)");

    private static final int LONGEST_NAME = 60;

    final Fields fields;
    final List<String> notes = new ArrayList<>();

    private final Path folder;
    private final Formats formats;
    private final Scoring scoring;
    private final Map<String, List<Path>> files = new HashMap<>();
    private String name = "";

    private Upload(Backend backend, Fields fields) throws IOException {
        this.fields = fields;
        scoring = backend.scoring();
        folder = Files.createTempDirectory(backend.uploads(), "upload");
        formats = backend.formats().get().withNotes(note -> notes.add(Naming.FIELDS.reword(withoutFolder(note))));
    }

    static Upload of(HttpServletRequest request, Backend backend, Set<String> known, Set<String> fileFields) {
        boolean multipart = String.valueOf(request.getContentType())
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/form-data");
        Fields fields = multipart
                ? new Fields(Stream.concat(known.stream(), fileFields.stream()).collect(Collectors.toSet()))
                : withoutFiles(request, known);
        Collection<Part> parts = multipart ? partsOf(request, backend.settings()) : List.of();
        Optional<Upload> upload = Optional.empty();
        try {
            upload = Optional.of(new Upload(backend, fields));
            for (Part part : parts) {
                upload.get().take(part, fileFields);
            }
            Upload whole = upload.get();
            upload = Optional.empty();
            return whole;
        } catch (IOException e) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "the upload cannot be stored: " + Formats.reason(e)).asInput();
        } finally {
            upload.ifPresent(Upload::close);
            parts.forEach(Upload::delete);
        }
    }

    /** Only a revision does without a file. */
    private static Fields withoutFiles(HttpServletRequest request, Set<String> known) {
        String advice = "send a multipart form, with the file as instance";
        try {
            Fields fields = Fields.of(request, known);
            if (fields.text("parent").isPresent()) {
                return fields;
            }
        } catch (InputException | IOException e) {
            throw new InputException(advice + "; as it is, " + e.getMessage(), e);
        }
        throw new InputException(advice);
    }

    static InputException tooLarge(Settings settings) {
        return TooLarge.refusal("a request can have at most " + (settings.uploadBytes() >> 20)
                + " MB, in at most 100 parts; uploadMegabytes in the server's settings raises the size");
    }

    /** Returns what the client called its instance; nothing if that is several tables, whose names say little. */
    Optional<String> name() {
        return isTables() ? Optional.empty() : Optional.of(name);
    }

    boolean hasInstance() {
        return files.containsKey("instance");
    }

    /** Reads one file, or several CSV files as the tables of one instance, and applies the options to it. */
    Instance instance() {
        List<Path> parts = files.getOrDefault("instance", List.of());
        if (parts.isEmpty()) {
            throw new InputException("the form has no file called instance");
        }
        Path file = isTables() ? folder.resolve("instance") : parts.get(0);
        return hidingFolder(() -> fields.options().appliedTo(formats().readInstance(file), scoring));
    }

    Optional<Assignment> timetable(String field, Instance instance, boolean earlier) {
        List<Path> given = files.getOrDefault(field, List.of());
        if (given.size() > 1) {
            throw new InputException(field + " takes one file, but the form has " + given.size());
        }
        return given.stream()
                .findFirst()
                .map(file -> hidingFolder(() -> earlier
                        ? formats().readEarlier(instance, file)
                        : formats().readTimetable(instance, file)));
    }

    @Override
    public void close() {
        Folders.delete(folder);
    }

    private boolean isTables() {
        List<Path> parts = files.getOrDefault("instance", List.of());
        return parts.size() > 1
                || parts.stream().anyMatch(part -> part.toString().matches("(?i).*\\.[ct]sv"));
    }

    private Formats formats() {
        return fields.options().appliedTo(formats);
    }

    private void take(Part part, Set<String> fileFields) throws IOException {
        String field = String.valueOf(part.getName());
        String given = part.getSubmittedFileName();
        try (InputStream content = part.getInputStream()) {
            if (!fileFields.contains(field)) {
                fields.add(field, new String(content.readNBytes(Fields.LONGEST + 1), UTF_8));
            } else if (given == null) {
                throw new InputException(field + " must be a file, and not a name or text");
            } else if (!given.isEmpty() || part.getSize() > 0) {
                String base = given.replaceFirst("(?s).*[/\\\\]", "").strip();
                Path file = Files.createDirectories(folder.resolve(field)).resolve(safeName(base));
                if (Files.exists(file)) {
                    throw new InputException("two files are called " + file.getFileName());
                }
                Files.copy(content, file);
                files.computeIfAbsent(field, key -> new ArrayList<>()).add(file);
                name = field.equals("instance") ? base : name;
            }
        }
    }

    /** Letters of any script are kept where the file system takes them, as the option table goes by a file's name. */
    private static Path safeName(String given) {
        String letters = given.replaceAll("[^\\p{L}\\p{Nd}.-]+", "_").replaceFirst("^\\.+|^$", "_");
        try {
            return Path.of(letters.substring(Math.max(0, letters.length() - LONGEST_NAME)));
        } catch (InvalidPathException e) {
            return Path.of(Text.slug(letters));
        }
    }

    private static Collection<Part> partsOf(HttpServletRequest request, Settings settings) {
        try {
            return request.getParts();
        } catch (IOException | ServletException | RuntimeException e) {
            // The servlet API has no exception of its own for a body that turns out too long.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (String.valueOf(cause.getMessage()).startsWith("Form is larger")) {
                    throw Fields.tooLong();
                }
                if (PAST_LIMIT.matcher(cause.toString()).find()) {
                    throw tooLarge(settings);
                }
            }
            if (String.valueOf(e.getMessage())
                    .matches("(?s).*(No space left|File too large|Read-only file system|quota exceeded).*")) {
                throw new Refusal(
                                Refusal.Kind.UNAVAILABLE, "the upload cannot be stored, as the disk cannot be written")
                        .asInput();
            }
            throw new InputException("the form is malformed, or could not be received", e);
        }
    }

    private static void delete(Part part) {
        try {
            part.delete();
        } catch (IOException e) {
            // The folder is emptied at the next start.
        }
    }

    private <T> T hidingFolder(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            if (TooLarge.caused(e)) {
                throw TooLarge.refusal(withoutFolder(String.valueOf(e.getMessage())));
            }
            if (e.problems().isEmpty()) {
                throw new InputException(withoutFolder(String.valueOf(e.getMessage())), e);
            }
            throw new InputException(e.problems().stream()
                    .map(problem -> new InputException.Problem(
                            withoutFolder(problem.table()),
                            problem.row(),
                            problem.column(),
                            withoutFolder(problem.why())))
                    .toList());
        }
    }

    private String withoutFolder(String text) {
        return text.replaceAll(Pattern.quote(folder + File.separator) + "(\\w+[/\\\\])?", "");
    }
}
