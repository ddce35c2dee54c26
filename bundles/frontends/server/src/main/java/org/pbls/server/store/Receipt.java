package org.pbls.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.pbls.api.InputException;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;

/**
 * The checksum that release 1's store had when it was migrated. Release 1 can still run on that store, and what it adds
 * is nowhere else.
 */
record Receipt(Path file, Path h2File) {
    private static final int VERSION = 1;

    void write() throws IOException {
        OutputFile.replace(file, text());
    }

    /** Refuses an H2 file other than the one that was migrated. */
    void requireMatch() {
        try {
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), text().getBytes(UTF_8))) {
                throw new InputException(h2File + " has changed since it was migrated, or never was, so it may hold the"
                        + " only copy of jobs that release 1 took. Move it out of this folder; to get at its jobs, put"
                        + " it in an empty folder and serve that");
            }
        } catch (IOException e) {
            throw new InputException(h2File + ": cannot be compared with " + file + ": " + Formats.reason(e), e);
        }
    }

    private String text() throws IOException {
        CRC32C checksum = new CRC32C();
        long bytes = Files.copy(h2File, new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        return new Figures()
                        .put("version", VERSION)
                        .put("bytes", bytes)
                        .put("crc32c", checksum.getValue())
                        .toJson() + "\n";
    }
}
