package org.pbls.server.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;

/**
 * The embedded H2 database. One connection writes and one reads, so that a status never waits for a disk. After a failure
 * H2 shuts the file, so the next use opens it again. Thread-safe.
 */
final class Database {
    /**
     * Each entry takes the schema one version further, and is never changed once released. H2 commits each statement of
     * this kind alone, so each must bear being run again after a crash.
     */
    private static final List<String> MIGRATIONS = List.of("""
            CREATE TABLE IF NOT EXISTS job (
                id INT GENERATED ALWAYS AS IDENTITY (NO CACHE) PRIMARY KEY,
                ended BOOLEAN NOT NULL,
                standing VARCHAR NOT NULL);
            CREATE INDEX IF NOT EXISTS job_ended ON job (ended);
            CREATE TABLE IF NOT EXISTS job_input (
                id INT PRIMARY KEY REFERENCES job ON DELETE CASCADE,
                instance BLOB NOT NULL);
            CREATE TABLE IF NOT EXISTS job_result (
                id INT PRIMARY KEY REFERENCES job ON DELETE CASCADE,
                timetable VARBINARY NOT NULL,
                history VARCHAR NOT NULL);
            """);

    interface Work<T> {
        T on(Connection connection) throws SQLException;
    }

    private final Path file;
    private final JdbcDataSource source = new JdbcDataSource();
    private final Line writer = new Line();
    private final Line reader = new Line();
    private volatile boolean closed;

    Database(Path base) {
        if (base.toString().contains(";")) {
            throw new InputException(base.getParent() + ": H2 cannot use a folder with a semicolon in its path");
        }
        file = Path.of(base + ".mv.db");
        // "retry" reopens the file when an interrupt has closed it. We close the database ourselves, after the last
        // save.
        // With no write delay, no thread of H2's can be halfway through storing a commit when we sync it.
        source.setURL(
                "jdbc:h2:retry:" + base + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;CACHE_SIZE=4096;WRITE_DELAY=0");
        writer.use(connection -> {
            migrate(connection);
            return true;
        });
        // A file that is deleted from here on must not be quietly replaced by an empty one.
        source.setURL(source.getURL() + ";IFEXISTS=TRUE");
    }

    /** Does some work as one transaction, and returns once that is on the disk. */
    <T> T write(Work<T> work) {
        return writer.use(connection -> {
            if (!Files.isWritable(file)) {
                throw new SQLException("its file is gone or read-only");
            }
            connection.setAutoCommit(false);
            T result = work.on(connection);
            connection.commit();
            try (Statement statement = connection.createStatement()) {
                // A commit alone reaches the file, but not yet the disk.
                statement.execute("CHECKPOINT SYNC");
            }
            return result;
        });
    }

    <T> T read(Work<T> work) {
        return reader.use(work);
    }

    void close() {
        closed = true;
        reader.drop();
        writer.drop();
    }

    /**
     * After a crash, H2 follows hints to its newest commit, and once it has reused space in the file they can lead to an
     * older one: acknowledged jobs would be gone. Its recovery mode scans the whole file instead, and closing then records
     * what it found. So that comes before each opening.
     */
    private synchronized Connection connect() throws SQLException {
        try {
            if (Files.exists(file)) {
                new MVStore.Builder()
                        .fileName(file.toString())
                        .recoveryMode()
                        .autoCommitDisabled()
                        .open()
                        .close(0);
            }
        } catch (MVStoreException e) {
            // If it is locked, the other connection has it open.
            if (e.getErrorCode() != DataUtils.ERROR_FILE_LOCKED) {
                throw new SQLException(e);
            }
        }
        return source.getConnection();
    }

    private void migrate(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE IF NOT EXISTS schema_version (version INT PRIMARY KEY)");
            int version;
            try (ResultSet rows = statement.executeQuery("SELECT COALESCE(MAX(version), 0) FROM schema_version")) {
                rows.next();
                version = rows.getInt(1);
            }
            if (version > MIGRATIONS.size()) {
                throw new InputException(file + " was written by a later pbls: it has schema " + version
                        + ", and this one reads up to " + MIGRATIONS.size());
            }
            for (; version < MIGRATIONS.size(); version++) {
                statement.execute(MIGRATIONS.get(version));
                statement.execute("INSERT INTO schema_version VALUES (" + (version + 1) + ")");
                statement.execute("CHECKPOINT SYNC");
            }
        }
    }

    /** One connection, for one thread at a time. */
    private final class Line {
        private @Nullable Connection connection;

        synchronized <T> T use(Work<T> work) {
            if (closed) {
                throw new Refusal(Refusal.Kind.UNAVAILABLE, "the server is stopping").asInput();
            }
            boolean done = false;
            try {
                if (connection == null || !connection.isValid(1)) {
                    drop();
                    connection = connect();
                }
                T result = work.on(connection);
                done = true;
                return result;
            } catch (SQLException e) {
                throw new Refusal(Refusal.Kind.UNAVAILABLE, "the store cannot be used: " + reason(e)).asInput();
            } finally {
                if (!done) {
                    drop();
                }
            }
        }

        /** Closing also rolls back what was not committed. */
        synchronized void drop() {
            Connection old = connection;
            connection = null;
            try {
                if (old != null) {
                    old.close();
                }
            } catch (SQLException alreadyShut) {
                // H2 has closed the file itself.
            }
        }

        /** The first cause, which says "No space left on device" where H2's own message has SQL and paths. */
        private String reason(Throwable failure) {
            Throwable cause = failure.getCause();
            return cause == null
                    ? String.valueOf(failure.getMessage())
                            .lines()
                            .findFirst()
                            .orElse("")
                            .replace(String.valueOf(file.getParent()), "")
                    : reason(cause);
        }
    }
}
