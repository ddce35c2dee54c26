package org.pbls.server.store;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.OptionalInt;
import org.pbls.api.InputException;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;

/**
 * The highest number given out, kept beside the store. It shows a store that is gone or is an older copy, and keeps numbers
 * from being used again after a restore. It is written after the store, and so is never ahead of one that is whole.
 */
record LastJob(Path file) {
    private static final int VERSION = 1;

    boolean exists() {
        return Files.exists(file);
    }

    /** Returns nothing if the file is missing or damaged. */
    OptionalInt read() {
        try {
            if (!exists()) {
                return OptionalInt.empty();
            }
            Figures figures = Figures.parse(Files.readString(file));
            if (figures.number("version").intValue() > VERSION) {
                throw new InputException(file + " was written by a later pbls");
            }
            return OptionalInt.of(figures.number("lastJob").intValue());
        } catch (IllegalArgumentException | CharacterCodingException damaged) {
            return OptionalInt.empty();
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + Formats.reason(e), e);
        }
    }

    void replace(int job) {
        OutputFile.replace(file, textOf(job));
    }

    /** Writes in place, which needs no space. The text never gets shorter, and lies within one sector. */
    void raise(int job) {
        try {
            Files.writeString(
                    file, textOf(job), StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
        } catch (IOException e) {
            throw new StoreFailure(file.getFileName() + " cannot be written: " + Formats.reason(e), e);
        }
    }

    private static String textOf(int job) {
        return new Figures().put("version", VERSION).put("lastJob", job).toJson() + "\n";
    }
}
