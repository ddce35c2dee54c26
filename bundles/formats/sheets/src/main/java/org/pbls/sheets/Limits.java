package org.pbls.sheets;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pbls.api.InputException;

/** The most that is read. docs/spreadsheets.md states these. */
public final class Limits {
    /** As in a spreadsheet. */
    static final int ROWS = 1 << 20;

    static final int CELL_LENGTH = 32_767;
    static final int CELLS = 10_000_000;
    static final int MEETINGS = 112;

    private static final long FILE_BYTES = 64L << 20;
    private static final long UNPACKED_BYTES = 256L << 20;
    private static final int ENTRIES = 1_000;

    private Limits() {}

    /** Reads a file or an archive's entry, unless it is too large. */
    public static byte[] read(InputStream in, String source) throws IOException {
        byte[] bytes = in.readNBytes((int) FILE_BYTES + 1);
        if (bytes.length > FILE_BYTES) {
            throw tooLarge(source);
        }
        return bytes;
    }

    /** Opens a zip archive, having unpacked it once to see that it is whole and no larger than the limit. */
    public static ZipFile openZip(Path file, String kind) throws IOException {
        if (Files.size(file) > FILE_BYTES) {
            throw tooLarge(file.toString());
        }
        // Names that are not marked as UTF-8 are in some code page, and this one takes any byte.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > ENTRIES) {
                throw new InputException(file + ": it has more than " + ENTRIES + " entries, which is the limit");
            }
            long left = UNPACKED_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                // The size that an entry declares may be a lie, so it is enough only for refusing.
                left = entry.getSize() > left ? -1 : left - sizeOf(zip, entry, left);
                if (left < 0) {
                    throw new InputException(
                            file + ": it unpacks to more than " + (UNPACKED_BYTES >> 20) + " MB, which is the limit");
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException(file + ": it is not " + kind + ", or is damaged, or has a password", e);
        }
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static long sizeOf(ZipFile zip, ZipEntry entry, long most) throws IOException {
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = 0; count >= 0 && size <= most; count = in.read(buffer)) {
                size += count;
            }
        }
        return size;
    }

    private static InputException tooLarge(String source) {
        return new InputException(source + ": it is larger than " + (FILE_BYTES >> 20) + " MB, which is the limit");
    }
}
