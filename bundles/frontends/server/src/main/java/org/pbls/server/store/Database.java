package org.pbls.server.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * Transactions on one SQLite file, in turn. Thread-safe.
 *
 * <p>It uses a rollback journal, so every commit is in the file itself. SQLite would take a damaged write-ahead log for a
 * shorter one, and drop commits without a word; and such a log keeps copies of deleted rows.
 *
 * <p>Nothing else in the process may open the file, as closing any descriptor of it releases SQLite's locks.
 */
final class Database implements AutoCloseable {
    /** How long another process, such as a backup, may hold the file. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(3);

    /** These take effect only in a file that is still empty. */
    private static final String NEW_FILE = "PRAGMA page_size = " + Schema.PAGE_BYTES + "; PRAGMA auto_vacuum = FULL";

    private static final String SETTINGS = """
            PRAGMA synchronous = EXTRA;
            PRAGMA fullfsync = ON;
            PRAGMA secure_delete = ON;
            PRAGMA cell_size_check = ON;
            PRAGMA temp_store = MEMORY
            """;

    /** It may be run again, if the file was busy. */
    interface Work<T> {
        T on(Sql sql) throws SQLException;
    }

    private final Path file;

    /** Fair, so that a read waits only for the commits that were asked for before it. */
    private final Lock turn = new ReentrantLock(true);

    private @Nullable Sql open;
    private boolean closed;

    /** The file is never made here, so one that is deleted is not replaced by an empty one. */
    Database(Path file) {
        this.file = file;
    }

    /** Lays out an empty file. */
    static Database inEmpty(Path file) {
        Database database = new Database(file);
        database.patiently(sql -> {
            sql.script(NEW_FILE);
            return true;
        });
        return database;
    }

    Path file() {
        return file;
    }

    /** Does some work as one transaction, and returns once that is on the disk. */
    <T> T write(Work<T> work) {
        return patiently(sql -> {
            requireRoomToUndo();
            return transaction(sql, "BEGIN EXCLUSIVE", work);
        });
    }

    /** Needs no space on the disk. */
    <T> T read(Work<T> work) {
        return patiently(sql -> transaction(sql, "BEGIN", work));
    }

    @Override
    public void close() {
        turn.lock();
        try {
            closed = true;
            disconnect();
        } finally {
            turn.unlock();
        }
    }

    private static <T> T transaction(Sql sql, String begin, Work<T> work) throws SQLException {
        sql.script(begin);
        T result = work.on(sql);
        sql.script("COMMIT");
        return result;
    }

    /** Waits without any lock, ours or SQLite's, so that reads go on while a backup keeps a write waiting. */
    private <T> T patiently(Work<T> work) {
        long start = System.nanoTime();
        while (true) {
            try {
                return once(work);
            } catch (SQLException e) {
                if (StoreFailure.codeOf(e) != SQLiteErrorCode.SQLITE_BUSY
                        || System.nanoTime() - start > PATIENCE_NANOS) {
                    throw StoreFailure.of(e);
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    private <T> T once(Work<T> work) throws SQLException {
        boolean done = false;
        turn.lock();
        try {
            T result = work.on(connected());
            done = true;
            return result;
        } finally {
            try {
                if (!done) {
                    disconnect();
                }
            } finally {
                turn.unlock();
            }
        }
    }

    private Sql connected() throws SQLException {
        if (closed) {
            throw new StoreFailure("the server is stopping", null);
        }
        if (open == null) {
            SQLiteConfig config = new SQLiteConfig();
            config.resetOpenMode(SQLiteOpenMode.CREATE);
            config.setBusyTimeout(0);
            config.setGetGeneratedKeys(false);
            // As a URI, so that a question mark in the path starts no options.
            open = new Sql(config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString()));
            open.script(SETTINGS);
        }
        return open;
    }

    /** This rolls back what was not committed, and forgets the cached pages. */
    private void disconnect() {
        Sql old = open;
        open = null;
        try {
            if (old != null) {
                old.connection().close();
            }
        } catch (SQLException e) {
            throw StoreFailure.of(e);
        }
    }

    /**
     * Under a limit on files' sizes that the store is past, a commit could be neither finished nor undone, and until it was
     * nothing could be read. A sparse file of the same size finds that out first.
     */
    private void requireRoomToUndo() {
        Path trial = Path.of(file + "-trial");
        try (RandomAccessFile sparse = new RandomAccessFile(trial.toFile(), "rw")) {
            sparse.setLength(Files.size(file));
        } catch (IOException e) {
            throw new StoreFailure("its file is gone, or cannot be written at its size", e);
        } finally {
            trial.toFile().delete();
        }
    }
}
