package org.pbls.server.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteErrorCode;

/**
 * What a store was found to hold, when all of it was read and nothing was wrong.
 *
 * @param jobs how many jobs it has
 * @param lastJob the highest number that it has given out
 */
public record Audit(int jobs, int lastJob) {
    private static final int MOST_NAMED = 10;

    /** Checks the file's length and structure, each part, and the ledger. It changes nothing. */
    static Audit of(Database database) {
        return database.read(sql -> {
            try {
                return of(sql, database.file());
            } catch (SQLException e) {
                // These statements are right for a store that is whole.
                if (StoreFailure.codeOf(e) == SQLiteErrorCode.SQLITE_ERROR) {
                    throw StoreFailure.damaged("its tables are not as they were made");
                }
                throw e;
            }
        });
    }

    private static Audit of(Sql sql, Path file) throws SQLException {
        Schema.requireKnown(sql);
        // SQLite reads the missing end of a last page as zeros.
        if (file.toFile().length() < sql.number("PRAGMA page_count") * sql.number("PRAGMA page_size")) {
            throw StoreFailure.damaged("its end is cut off");
        }
        if (!sql.list("PRAGMA integrity_check(1)", row -> row.getString(1)).equals(List.of("ok"))) {
            throw StoreFailure.damaged("its pages do not fit together");
        }
        requireChecksums(sql);
        int lastJob = new Rows(sql).lastJob();
        if (sql.number("SELECT sum(checksum) FROM part") != sql.number("SELECT checksums FROM ledger")
                || sql.number("SELECT max(job) FROM part") > lastJob) {
            throw StoreFailure.damaged("some of what it held is missing or out of date");
        }
        return new Audit((int) sql.number("SELECT count(DISTINCT job) FROM part"), lastJob);
    }

    private static void requireChecksums(Sql sql) throws SQLException {
        List<String> broken = new ArrayList<>();
        sql.each(Rows.SELECT, row -> {
            if (!Rows.matches(row, Rows.bytesOf(row))) {
                broken.add(Rows.nameOf(row));
            }
        });
        if (!broken.isEmpty()) {
            int named = Math.min(MOST_NAMED, broken.size());
            throw StoreFailure.damaged("the checksum fails for " + String.join(", ", broken.subList(0, named))
                    + (named < broken.size() ? " and " + (broken.size() - named) + " more" : ""));
        }
    }
}
