package org.pbls.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.InputException;
import org.pbls.api.format.InstanceFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.sheets.book.Book;
import org.pbls.sheets.grid.Limits;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.instance.InstanceReader;
import org.pbls.sheets.writing.Tables;
import org.pbls.text.TextFiles;
import org.pbls.text.encoding.Encoding;

/** An instance as a folder of CSV files, or a zip of one. */
@Component
public final class CsvInstances implements InstanceFormat {
    /** Not hidden files, a spreadsheet's lock files, or what macOS adds to archives. */
    private static final Pattern VISIBLE = Pattern.compile("(?s)(?!__MACOSX)(?:.*[/\\\\])?((?![.~])[^/\\\\]+)");

    private static final Pattern TABLE = Pattern.compile("(?is)(.*)\\.(?:(csv|tsv|txt)|xls.?|ods|numbers)\\s*");

    /** The same instance gives the same bytes. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Hints hints;
    private final Optional<Charset> given;

    /** Called by Declarative Services. */
    public CsvInstances() {
        this(Map.of());
    }

    private CsvInstances(Map<String, List<String>> options) {
        hints = new Hints(options);
        given = Encoding.given(options);
    }

    @Override
    public InstanceFormat reading(Map<String, List<String>> options) {
        return new CsvInstances(options);
    }

    @Override
    public String extension() {
        return "zip";
    }

    @Override
    public boolean readsFolders() {
        return true;
    }

    @Override
    public Instance read(Path path, Consumer<String> notes) throws IOException {
        Allowance memory = new Allowance(path.toString());
        Book book = new Book(path.toString(), hints, new Problems(notes), memory);
        Map<String, TextFiles.Source> files = new LinkedHashMap<>();
        if (Files.isDirectory(path)) {
            try (Stream<Path> listed = Files.list(path)) {
                for (Path file : listed.sorted().toList()) {
                    String name = String.valueOf(file.getFileName());
                    if (Files.isRegularFile(file)) {
                        files.put(name, () -> Files.newInputStream(file));
                    } else if (VISIBLE.matcher(name).matches()) {
                        book.ignore(name);
                    }
                }
            }
            load(book, files, memory, notes);
        } else {
            try (ZipFile zip = Limits.openZip(path, "a zip archive", memory)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (files.put(entry.getName(), () -> zip.getInputStream(entry)) != null
                            && isText(entry.getName())) {
                        throw new InputException(path + ": it holds " + entry.getName() + " twice");
                    }
                }
                load(book, files, memory, notes);
            }
        }
        return InstanceReader.read(book);
    }

    @Override
    public void write(Instance instance, OutputStream out, Consumer<String> notes) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<Schema, List<List<Object>>> table :
                Tables.of(instance, notes).entrySet()) {
            ZipEntry entry = new ZipEntry(table.getKey().title() + ".csv");
            entry.setTimeLocal(ENTRY_TIME);
            zip.putNextEntry(entry);
            Csv.write(table.getValue(), zip);
        }
        zip.finish();
    }

    private void load(Book book, Map<String, TextFiles.Source> files, Allowance memory, Consumer<String> notes)
            throws IOException {
        Encoding encoding = new Encoding(
                given,
                files.entrySet().stream()
                        .filter(file -> isText(file.getKey()))
                        .map(Map.Entry::getValue)
                        .toList());
        for (Map.Entry<String, TextFiles.Source> file : files.entrySet()) {
            String name = file.getKey();
            Matcher visible = VISIBLE.matcher(name);
            if (!visible.matches()) {
                continue;
            }
            Matcher table = TABLE.matcher(visible.group(1));
            if (!table.matches()) {
                book.ignore(name);
            } else if (table.group(2) == null) {
                book.offerUnreadable(table.group(1), name);
            } else {
                book.offer(
                        table.group(1),
                        name,
                        schema -> Csv.read(file.getValue(), name, encoding, schema, memory, notes));
            }
        }
        book.load();
    }

    private static boolean isText(String name) {
        Matcher table = TABLE.matcher(name);
        return VISIBLE.matcher(name).matches() && table.matches() && table.group(2) != null;
    }
}
