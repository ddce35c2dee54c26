package org.pbls.server.store;

import java.nio.file.Files;
import java.nio.file.Path;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.sqlite.SQLiteJDBCLoader;

/** SQLite's own code, which its driver unpacks into a file in order to load it. */
public final class NativeLibrary {
    private static final String FOLDER = "org.sqlite.tmpdir";

    private static boolean loaded;

    private NativeLibrary() {}

    /**
     * Loads it through a scratch folder, and deletes that at once. The process keeps what it has loaded, so a cleaner has
     * nothing to take and a kill leaves nothing behind.
     */
    public static synchronized void load(Path scratch) {
        if (loaded) {
            return;
        }
        try {
            System.setProperty(FOLDER, Files.createDirectories(scratch).toString());
            loaded = SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError e) {
            throw new InputException(
                    "SQLite cannot be loaded from " + scratch + ": " + e.getMessage()
                            + "; set TMPDIR to a folder that has room and is not mounted noexec",
                    e);
        } finally {
            System.clearProperty(FOLDER);
            Folders.delete(scratch);
        }
    }
}
