package org.pbls.server.jobs;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** The jobs in the database. A failure is an {@link InputException} whose cause is a {@link Refusal}. Thread-safe. */
public final class JobStore {
    private interface Column<T> {
        T of(ResultSet row) throws SQLException;
    }

    private final Database database;

    public JobStore(Path base) {
        database = new Database(base);
    }

    public void close() {
        database.close();
    }

    /** Returns the new job's number. None is used twice. */
    int add(Standing standing, Instance instance, Assignment timetable) {
        byte[] input = InstanceCodec.write(instance);
        return database.write(connection -> {
            int id;
            try (PreparedStatement insert = connection.prepareStatement(
                    "INSERT INTO job (ended, standing) VALUES (FALSE, ?)", Statement.RETURN_GENERATED_KEYS)) {
                insert.setString(1, standing.figures().toJson());
                insert.executeUpdate();
                try (ResultSet keys = insert.getGeneratedKeys()) {
                    keys.next();
                    id = keys.getInt(1);
                }
            }
            update(connection, "INSERT INTO job_input VALUES (?, ?)", id, input);
            update(
                    connection,
                    "INSERT INTO job_result VALUES (?, ?, ?)",
                    id,
                    bytesOf(timetable),
                    History.EMPTY.figures().toJson());
            return id;
        });
    }

    void save(int id, Standing standing) {
        database.write(connection -> saveStanding(connection, id, standing));
    }

    /** The standing and the timetable that it scores are saved together or not at all. */
    void save(int id, Standing standing, Assignment timetable, History history) {
        String json = history.figures().toJson();
        database.write(connection -> {
            update(
                    connection,
                    "UPDATE job_result SET timetable = ?, history = ? WHERE id = ?",
                    bytesOf(timetable),
                    json,
                    id);
            return saveStanding(connection, id, standing);
        });
    }

    void delete(int id) {
        database.write(connection -> update(connection, "DELETE FROM job WHERE id = ?", id));
    }

    Map<Integer, Standing> unfinished() {
        return standings("SELECT id, standing FROM job WHERE NOT ended");
    }

    /** Returns at most so many of the jobs whose numbers are the highest up to a given one. */
    Map<Integer, Standing> upTo(int id, int count) {
        return standings("SELECT id, standing FROM job WHERE id <= ? ORDER BY id DESC LIMIT ?", id, count);
    }

    Optional<Standing> standing(int id) {
        return Optional.ofNullable(
                standings("SELECT id, standing FROM job WHERE id = ?", id).get(id));
    }

    Instance instance(int id) {
        return InstanceCodec.read(one("SELECT instance FROM job_input WHERE id = ?", id, row -> row.getBytes(1)));
    }

    Assignment timetable(int id) {
        byte[] bytes = one("SELECT timetable FROM job_result WHERE id = ?", id, row -> row.getBytes(1));
        int[] pairs = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).asIntBuffer().get(pairs);
        return InstanceCodec.assignmentOf(pairs);
    }

    History history(int id) {
        return History.read(
                Figures.parse(one("SELECT history FROM job_result WHERE id = ?", id, row -> row.getString(1))));
    }

    private Map<Integer, Standing> standings(String sql, Object... values) {
        Map<Integer, Standing> standings = new TreeMap<>();
        query(sql, row -> Map.entry(row.getInt(1), row.getString(2)), values)
                .forEach(row -> standings.put(row.getKey(), Standing.read(Figures.parse(row.getValue()))));
        return standings;
    }

    private <T> T one(String sql, int id, Column<T> column) {
        return query(sql, column, id).stream().findFirst().orElseThrow(() -> Jobs.noSuchJob(String.valueOf(id)));
    }

    private <T> List<T> query(String sql, Column<T> column, Object... values) {
        return database.read(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql);
                    ResultSet rows = filled(statement, values).executeQuery()) {
                List<T> found = new ArrayList<>();
                while (rows.next()) {
                    found.add(column.of(rows));
                }
                return found;
            }
        });
    }

    private static int saveStanding(Connection connection, int id, Standing standing) throws SQLException {
        return update(
                connection,
                "UPDATE job SET ended = ?, standing = ? WHERE id = ?",
                standing.status().state().ended(),
                standing.figures().toJson(),
                id);
    }

    private static int update(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            return filled(statement, values).executeUpdate();
        }
    }

    private static PreparedStatement filled(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private static byte[] bytesOf(Assignment timetable) {
        int[] pairs = InstanceCodec.pairsOf(timetable);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pairs.length);
        bytes.asIntBuffer().put(pairs);
        return bytes.array();
    }
}
