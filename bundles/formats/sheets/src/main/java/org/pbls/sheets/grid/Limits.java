package org.pbls.sheets.grid;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.TooLarge;

/** The most that is read. docs/formats.md states these. */
public final class Limits {
    /** As in a spreadsheet. */
    public static final int ROWS = 1 << 20;

    public static final int CELL_LENGTH = 32_767;
    static final int CELLS = 10_000_000;
    public static final int MEETINGS = 112;

    private static final long FILE_BYTES = 64L << 20;
    private static final long UNPACKED_BYTES = 256L << 20;
    private static final int ENTRIES = 1_000;

    private Limits() {}

    /** Refuses a table's file or entry that is too large, or longer than half of the memory left, by reading it. */
    public static void requireSize(InputStream in, String source, Allowance memory) throws IOException {
        long size = sizeOf(in, FILE_BYTES);
        if (size > FILE_BYTES) {
            throw tooLarge(source);
        }
        memory.requireSpare(2 * size, source);
    }

    /** Refuses a table with too many rows or cells. */
    public static void requireTable(long rows, long cells, String source) {
        if (rows > ROWS || cells > CELLS) {
            throw TooLarge.refusal(String.format(
                    Locale.ROOT, "%s: a table can have at most %,d rows and %,d cells", source, ROWS, CELLS));
        }
    }

    /** Opens a zip archive, having unpacked it once to see that it is whole and no larger than the limit. */
    public static ZipFile openZip(Path file, String kind, Allowance memory) throws IOException {
        if (Files.size(file) > FILE_BYTES) {
            throw tooLarge(file.toString());
        }
        // The list of entries is loaded before they can be counted, and may be nearly all of the file.
        memory.requireSpare(Files.size(file) / 4 * 5, file.toString());
        // Names that are not marked as UTF-8 are in some code page, and this one takes any byte.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > ENTRIES) {
                throw TooLarge.refusal(file + ": it has more than " + ENTRIES + " entries, which is the limit");
            }
            long left = UNPACKED_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                // The size that an entry declares may be a lie, so it is enough only for refusing.
                try (InputStream in = zip.getInputStream(entry)) {
                    left = entry.getSize() > left ? -1 : left - sizeOf(in, left);
                }
                if (left < 0) {
                    throw TooLarge.refusal(
                            file + ": it unpacks to more than " + (UNPACKED_BYTES >> 20) + " MB, which is the limit");
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException(file + ": it is not " + kind + ", or is damaged, or has a password", e);
        }
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static long sizeOf(InputStream in, long most) throws IOException {
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        for (int count = 0; count >= 0 && size <= most; count = in.read(buffer)) {
            size += count;
        }
        return size;
    }

    private static InputException tooLarge(String source) {
        return TooLarge.refusal(source + ": it is larger than " + (FILE_BYTES >> 20) + " MB, which is the limit");
    }
}
