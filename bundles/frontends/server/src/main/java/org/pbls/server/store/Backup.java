package org.pbls.server.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.pbls.api.InputException;
import org.pbls.io.files.OutputFile;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** Copies a store as it is at one instant, whether or not a server is using it. */
public final class Backup {
    private static final int ALL_PAGES = -1;

    private Backup() {}

    /** The file appears only once all of the copy has passed the checks of a start. */
    public static Audit of(StoreFolder folder, Path file) {
        if (!Files.exists(folder.file())) {
            throw new InputException(folder.root() + whyThereIsNoStore(folder));
        }
        AtomicReference<Audit> audit = new AtomicReference<>();
        try (Database source = new Database(folder.file())) {
            OutputFile.checked(file).privately().fill(temporary -> {
                source.read(sql -> copy(sql, temporary, file));
                // On the copy, as the server's changes wait while the store itself is read.
                try (Database copy = new Database(temporary)) {
                    audit.set(Audit.of(copy));
                }
            });
        } catch (StoreFailure e) {
            throw new InputException(folder.file() + ": " + e.getMessage() + ". No backup was made", e);
        }
        return Objects.requireNonNull(audit.get());
    }

    private static boolean copy(Sql sql, Path temporary, Path file) throws SQLException {
        // This first read takes the lock that keeps the store still.
        Schema.requireKnown(sql);
        SQLiteErrorCode result = SQLiteErrorCode.getErrorCode(sql.connection()
                .unwrap(SQLiteConnection.class)
                .getDatabase()
                .backup("main", temporary.toString(), null, 0, 0, ALL_PAGES));
        if (result != SQLiteErrorCode.SQLITE_OK && result != SQLiteErrorCode.SQLITE_DONE) {
            throw new InputException(file + ": cannot be written: " + result.message);
        }
        return true;
    }

    private static String whyThereIsNoStore(StoreFolder folder) {
        if (!Files.isDirectory(folder.root())) {
            return " is not a folder; --data names the server's data folder";
        }
        if (!Files.isExecutable(folder.root())) {
            return " cannot be read; run this as the server's user";
        }
        return Files.exists(folder.h2File())
                ? " has only release 1's store; stop that server and copy the folder, or let serve migrate it first"
                : " has no " + folder.file().getFileName() + "; --data names the server's data folder";
    }
}
