package org.pbls.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The jobs' parts within one transaction. It checks each that it reads, and keeps the ledger in step with each change. */
record Rows(Sql sql) {
    static final String SELECT = "SELECT job, name, checksum, bytes FROM part";

    /**
     * SQLite wipes a deleted row, but not the copies that it left behind when it moved the row's start between pages. A
     * page of padding pushes the bytes onto overflow pages, which have no such copies.
     */
    private static final String PUT =
            "INSERT OR REPLACE INTO part VALUES (?, ?, ?, zeroblob(" + Schema.PAGE_BYTES + "), ?)";

    int lastJob() throws SQLException {
        return (int) sql.number("SELECT last_job FROM ledger");
    }

    void raiseLastJob(int job) throws SQLException {
        sql.update("UPDATE ledger SET last_job = max(last_job, ?)", job);
    }

    boolean has(int job) throws SQLException {
        return sql.number("SELECT count(*) FROM part WHERE job = ?", job) > 0;
    }

    void put(int job, Map<Part, byte[]> parts) throws SQLException {
        long change = -checksumsOf(job);
        for (Map.Entry<Part, byte[]> part : new TreeMap<>(parts).entrySet()) {
            String key = part.getKey().key();
            sql.update(PUT, job, key, Part.checksum(job, key, part.getValue()), part.getValue());
        }
        book(change + checksumsOf(job));
    }

    void delete(int job) throws SQLException {
        book(-checksumsOf(job));
        sql.update("DELETE FROM part WHERE job = ?", job);
    }

    /** Returns one part of at most so many jobs: those with the highest numbers in a range. */
    NavigableMap<Integer, byte[]> highest(Part part, int from, int to, int count) throws SQLException {
        NavigableMap<Integer, byte[]> found = new TreeMap<>();
        sql.each(
                SELECT + " WHERE job BETWEEN ? AND ? AND name = ? ORDER BY job DESC LIMIT ?",
                row -> {
                    byte[] bytes = bytesOf(row);
                    if (!matches(row, bytes)) {
                        throw StoreFailure.damaged("the checksum fails for " + nameOf(row));
                    }
                    found.put(row.getInt("job"), bytes);
                },
                from,
                to,
                part.key(),
                count);
        return found;
    }

    static byte[] bytesOf(ResultSet row) throws SQLException {
        return Objects.requireNonNullElse(row.getBytes("bytes"), new byte[0]);
    }

    static boolean matches(ResultSet row, byte[] bytes) throws SQLException {
        return row.getLong("checksum") == Part.checksum(row.getInt("job"), row.getString("name"), bytes);
    }

    static String nameOf(ResultSet row) throws SQLException {
        return "the " + row.getString("name") + " of job " + row.getInt("job");
    }

    private long checksumsOf(int job) throws SQLException {
        return sql.number("SELECT sum(checksum) FROM part WHERE job = ?", job);
    }

    private void book(long change) throws SQLException {
        sql.update("UPDATE ledger SET checksums = checksums + ?", change);
    }
}
