package org.pbls.io.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.TooLarge;

/** A file that can be read more than once, even if it is a pipe. */
public interface Rereadable {
    InputStream open() throws IOException;

    /** A pipe is held in memory. */
    static Rereadable of(Path file, Allowance memory) throws IOException {
        if (Files.isRegularFile(file)) {
            return () -> Files.newInputStream(file);
        }
        int most = 64 << 20;
        try (InputStream pipe = Files.newInputStream(file)) {
            // The bytes are gathered in pieces, and then copied.
            byte[] bytes = pipe.readNBytes((int) Math.min(most, memory.spare() / 2) + 1);
            if (bytes.length > most) {
                throw TooLarge.refusal(file + ": it is larger than " + (most >> 20) + " MB, which is the limit");
            }
            memory.take(2L * bytes.length);
            return () -> new ByteArrayInputStream(bytes);
        }
    }
}
