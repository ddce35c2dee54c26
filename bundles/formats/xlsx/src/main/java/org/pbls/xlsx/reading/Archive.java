package org.pbls.xlsx.reading;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.sheets.grid.Limits;

/** The parts of a workbook's file, and the memory that is held while it is open. */
final class Archive implements Closeable {
    private static final String KIND = "an .xlsx workbook or an .ods one";

    final Allowance memory;

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private long held;

    Archive(Path file, Allowance memory) throws IOException {
        this.file = file;
        this.memory = memory;
        zip = Limits.openZip(file, KIND, memory);
        zip.stream().forEach(entry -> parts.put(keyOf(entry.getName()), entry));
    }

    boolean has(String part) {
        return parts.containsKey(keyOf(part));
    }

    Xml open(String part) throws IOException {
        ZipEntry entry = parts.get(keyOf(part));
        if (entry == null) {
            throw refusal("it has no part " + part);
        }
        return new Xml(zip.getInputStream(entry), file.toString(), part, memory);
    }

    /** Counts a text that is kept until the file is closed, with its place in a list or map. */
    String keep(String text) {
        hold(Allowance.bytesOf(text) + 16);
        return text;
    }

    void hold(long bytes) {
        memory.take(bytes);
        held += bytes;
    }

    InputException refusal(String why) {
        return new InputException(file + ": it is not " + KIND + ", or is damaged: " + why);
    }

    @Override
    public void close() throws IOException {
        memory.giveBack(held);
        zip.close();
    }

    private static String keyOf(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
