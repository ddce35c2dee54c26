package org.pbls.server.store;

import java.sql.SQLException;
import java.util.List;

/** The tables, and the steps from each version of them to the next. */
final class Schema {
    /** Small pages keep the cost of {@link Rows}' padding low. */
    static final int PAGE_BYTES = 512;

    /** "pbls" in ASCII. */
    private static final int APPLICATION = 0x70626c73;

    /**
     * Each entry takes the schema one version further, and is never changed once released. The ledger's one row has the
     * highest number given out, and the sum of all checksums, which shows a row that is lost or out of date.
     */
    private static final List<String> MIGRATIONS = List.of("""
            CREATE TABLE part (
                job INTEGER NOT NULL,
                name TEXT NOT NULL,
                checksum INTEGER NOT NULL,
                padding BLOB NOT NULL,
                bytes BLOB NOT NULL,
                PRIMARY KEY (job, name)) STRICT;
            CREATE TABLE ledger (last_job INTEGER NOT NULL, checksums INTEGER NOT NULL, probes INTEGER NOT NULL) STRICT;
            INSERT INTO ledger VALUES (0, 0, 0);
            """);

    private Schema() {}

    /** Refuses a file that is not a store, or that this pbls is too old for. */
    static void requireKnown(Sql sql) throws SQLException {
        long version = versionOf(sql);
        if (sql.number("PRAGMA application_id") != APPLICATION || version < 1) {
            throw StoreFailure.damaged("it is empty, or not a store of pbls");
        }
        if (version > MIGRATIONS.size()) {
            throw new StoreFailure(
                    "it was written by a later pbls: it has schema " + version + ", and this one reads up to "
                            + MIGRATIONS.size(),
                    null);
        }
    }

    /** All steps are one transaction. A file that needs none is not written, and so opens on a full disk. */
    static void migrate(Database database) {
        int version = database.read(Schema::versionOf).intValue();
        if (version < MIGRATIONS.size()) {
            database.write(sql -> {
                for (String step : MIGRATIONS.subList(version, MIGRATIONS.size())) {
                    sql.script(step);
                }
                sql.script("PRAGMA application_id = " + APPLICATION + "; PRAGMA user_version = " + MIGRATIONS.size());
                return true;
            });
        }
    }

    private static long versionOf(Sql sql) throws SQLException {
        return sql.number("PRAGMA user_version");
    }
}
