package org.pbls.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;

/**
 * Skims one part of a workbook for what the library does not tell: the memory that it will take for it, and merged
 * cells, whose value only the first has. An XML parser would itself hold a text of any length.
 */
final class Survey {
    /** The parts of which the library keeps what it reads. */
    private static final Pattern KEPT =
            Pattern.compile("(?i)(.*/)?(sharedStrings|styles|workbook|\\[Content_Types])[^/]*\\.xml(\\.rels)?");

    /** Of these it holds a row at a time, and the formulas that cells share. */
    private static final Pattern SHEET = Pattern.compile("(?i)(.*/)?(worksheets/|sheet)[^/]*\\.xml");

    private static final Pattern MERGED = Pattern.compile("mergeCell .*ref=\"([A-Z]+(\\d+):[A-Z]+(\\d+))\"");
    private static final Pattern FAR_CELL = Pattern.compile("\\sr=[\"']\\$?[A-Za-z]{4}");
    private static final int TAG_CHARS = 200;

    /** The elements that come in great numbers, and of which the library holds one at a time. */
    private static final Set<String> UNITS = Set.of("row", "si", "xf", "mergeCell", "hyperlink", "cfRule");

    /** A quarter of a shared string's overhead, as it has four tags. */
    private static final long KEPT_TAG_BYTES = 16;

    private static final long CELL_BYTES = 200;

    /** Text is gathered in pieces of two bytes a character, joined, and copied. */
    private static final long COPIES = 6;

    private final Path file;
    private final Allowance memory;
    private final boolean sheet;
    private final StringBuilder tag = new StringBuilder();
    private String merged = "";

    /** What is held for the row or the string that is being read. */
    private long passing;

    private long mostPassing;

    private Survey(Path file, Allowance memory, boolean sheet) {
        this.file = file;
        this.memory = memory;
        this.sheet = sheet;
    }

    /** Takes from the allowance what the library will hold, and returns how much that is. */
    static long of(ZipFile zip, Path file, Allowance memory, Consumer<String> notes) throws IOException {
        long spare = memory.spare();
        long mostPassing = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            boolean kept = KEPT.matcher(entry.getName()).matches();
            if (kept || SHEET.matcher(entry.getName()).matches()) {
                Survey part = new Survey(file, memory, !kept);
                try (InputStream in = zip.getInputStream(entry)) {
                    part.skim(in);
                }
                mostPassing = Math.max(mostPassing, part.mostPassing);
                if (!part.merged.isEmpty()) {
                    notes.accept(file + ": cells are merged over several rows, as in " + part.merged
                            + "; only the first of those rows has the value, so unmerge them and fill it in");
                }
            }
        }
        memory.take(mostPassing);
        return spare - memory.spare();
    }

    private void skim(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long length = 0;
        for (int count = 0; count >= 0; count = in.read(buffer)) {
            for (int i = 0; i < count; i++, length++) {
                if (buffer[i] == '<') {
                    endTag(length);
                    length = 0;
                } else if (length <= TAG_CHARS) {
                    tag.append((char) (buffer[i] & 0xFF));
                }
            }
        }
        endTag(length);
    }

    /** Counts a tag with the text that follows it. */
    private void endTag(long length) {
        String name = name();
        if (UNITS.contains(name)) {
            passing = 0;
        }
        passing += COPIES * length + (name.equals("c") ? CELL_BYTES : 0);
        mostPassing = Math.max(mostPassing, passing);
        if (!sheet) {
            memory.take(KEPT_TAG_BYTES + 2 * length);
        } else if (name.equals("f") && tag.indexOf("ref=") >= 0) {
            memory.take(CELL_BYTES + 2 * length);
        } else if (name.equals("c") && FAR_CELL.matcher(tag).find()) {
            // The library would make room for every column before it.
            throw new InputException(file + ": it is damaged: a cell lies past a sheet's last column");
        } else if (name.equals("mergeCell") && merged.isEmpty()) {
            Matcher range = MERGED.matcher(tag);
            merged = range.find() && !range.group(2).equals(range.group(3)) ? range.group(1) : "";
        }
        tag.setLength(0);
    }

    /** Returns a start tag's name without its prefix, and nothing for an end tag. */
    private String name() {
        int start = 0;
        int end = 0;
        for (; end < tag.length() && (Character.isLetterOrDigit(tag.charAt(end)) || tag.charAt(end) == ':'); end++) {
            start = tag.charAt(end) == ':' ? end + 1 : start;
        }
        return tag.substring(start, end);
    }
}
