package org.pbls.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;

/**
 * Copies the jobs of release 1's H2 file into a new store. H2 writes to any file that it opens, so it is given a copy. No
 * other class may name H2, which is absent unless there is such a file.
 */
record H2Migration(Path original, UnaryOperator<Map<Part, byte[]>> adopt, Consumer<String> log) {
    private static final String JOB = """
            SELECT standing, instance, timetable, history FROM job
            JOIN job_input ON job_input.id = job.id JOIN job_result ON job_result.id = job.id WHERE job.id = ?""";

    private static final String NEXT_NUMBER = "SELECT identity_base FROM information_schema.columns"
            + " WHERE table_schema = 'PUBLIC' AND table_name = 'JOB' AND column_name = 'ID'";

    void into(Database database, Path scratch) throws IOException {
        if (scratch.toString().contains(";")) {
            throw new InputException(original + ": H2 cannot read it in a folder with a semicolon in its path");
        }
        Path copy = scratch.resolve("old.mv.db");
        OutputFile.replace(copy, out -> Files.copy(original, out));
        recover(copy);
        JdbcDataSource source = new JdbcDataSource();
        source.setURL(
                "jdbc:h2:" + scratch.toAbsolutePath().resolve("old")
                        + ";IFEXISTS=TRUE;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;CACHE_SIZE=4096;WRITE_DELAY=0;MAX_COMPACT_TIME=0");
        try (Connection connection = reading("its tables", source::getConnection)) {
            Sql old = new Sql(connection);
            List<Integer> jobs = reading("its list of jobs", () -> jobsIn(old));
            int lastJob = reading("its numbering", () -> (int) old.number(NEXT_NUMBER) - 1);
            database.write(sql -> {
                Rows rows = new Rows(sql);
                for (int job : jobs) {
                    rows.put(job, reading("job " + job, () -> adopt.apply(partsOf(old, job))));
                    rows.raiseLastJob(job);
                }
                rows.raiseLastJob(lastJob);
                return true;
            });
        } catch (SQLException e) {
            throw new IOException("H2 cannot close its copy", e);
        }
    }

    /**
     * After a crash, H2's hints can lead to an older commit than its last. Its recovery mode scans the whole file instead,
     * and closing then records what it found.
     */
    private void recover(Path copy) throws IOException {
        H2File blocks = H2File.scan(copy);
        if (blocks.finished() == 0) {
            throw damaged("it holds no commit", null);
        }
        long found = reading("its commits", () -> {
            new MVStore.Builder()
                    .fileName(copy.toString())
                    .recoveryMode()
                    .autoCommitDisabled()
                    .open()
                    .close(0);
            // Recovery passes over pages that it cannot read, so only an ordinary opening shows what is left.
            try (MVStore store =
                    new MVStore.Builder().fileName(copy.toString()).readOnly().open()) {
                return store.getFileStore().lastChunkVersion();
            }
        });
        if (found < blocks.finished()) {
            throw damaged("only " + found + " of its " + blocks.finished() + " commits can be read", null);
        }
        if (!blocks.clean() && (blocks.begun() > found || blocks.ragged())) {
            log.accept(original + " has an unfinished write. If a crash or a full disk cut that short, nothing"
                    + " acknowledged is lost; otherwise the file is damaged, and its latest changes are lost.");
        }
    }

    private static List<Integer> jobsIn(Sql old) throws SQLException {
        if (old.number("SELECT max(version) FROM schema_version") != 1) {
            throw new SQLException("not the schema of release 1");
        }
        List<Integer> jobs = idsIn(old, "job");
        if (!jobs.equals(idsIn(old, "job_input")) || !jobs.equals(idsIn(old, "job_result"))) {
            throw new SQLException("the tables disagree");
        }
        return jobs;
    }

    private static List<Integer> idsIn(Sql old, String table) throws SQLException {
        return old.list("SELECT id FROM " + table + " ORDER BY id", row -> row.getInt(1));
    }

    private static Map<Part, byte[]> partsOf(Sql old, int job) throws SQLException {
        return old.list(
                        JOB,
                        row -> Map.of(
                                Part.STANDING, row.getString("standing").getBytes(UTF_8),
                                Part.INSTANCE, row.getBytes("instance"),
                                Part.TIMETABLE, row.getBytes("timetable"),
                                Part.HISTORY, row.getString("history").getBytes(UTF_8)),
                        job)
                .get(0);
    }

    private interface Reading<T> {
        T get() throws SQLException;
    }

    /** H2 has no checksums on its rows, so damage shows as any kind of exception. */
    private <T> T reading(String what, Reading<T> reading) {
        try {
            return reading.get();
        } catch (SQLException | RuntimeException | AssertionError | OutOfMemoryError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof OutOfMemoryError) {
                    throw hindered("memory ran out; raise the heap with JAVA_OPTS=-Xmx", e);
                }
                // The system reports with these. Other kinds, such as an early end, are about the bytes that were read.
                if (cause instanceof IOException failure
                        && (failure.getClass() == IOException.class || failure instanceof FileSystemException)) {
                    throw hindered(Formats.reason(failure), e);
                }
            }
            throw damaged(what + " cannot be read", e);
        }
    }

    private InputException hindered(String why, Throwable cause) {
        return new InputException(original + " cannot be migrated: " + why + ". Nothing was changed", cause);
    }

    private InputException damaged(String what, @Nullable Throwable cause) {
        String message = original + " is damaged: " + what + ". Nothing was changed or migrated. Put a backup in its"
                + " place, or move it away to start without its jobs";
        return cause == null ? new InputException(message) : new InputException(message, cause);
    }
}
