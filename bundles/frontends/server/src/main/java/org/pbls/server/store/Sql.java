package org.pbls.server.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Statements on a connection. Values are always bound, never spliced in. */
record Sql(Connection connection) {
    interface Column<T> {
        T of(ResultSet row) throws SQLException;
    }

    interface Visitor {
        void visit(ResultSet row) throws SQLException;
    }

    /** Runs any number of statements. */
    void script(String statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        }
    }

    void update(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            filled(statement, values).executeUpdate();
        }
    }

    /** Holds one row at a time. */
    void each(String sql, Visitor visitor, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet rows = filled(statement, values).executeQuery()) {
            while (rows.next()) {
                visitor.visit(rows);
            }
        }
    }

    <T> List<T> list(String sql, Column<T> column, Object... values) throws SQLException {
        List<T> found = new ArrayList<>();
        each(sql, row -> found.add(column.of(row)), values);
        return found;
    }

    /** For a query that always has one row. NULL is 0. */
    long number(String sql, Object... values) throws SQLException {
        List<Long> rows = list(sql, row -> row.getLong(1), values);
        if (rows.size() != 1) {
            throw StoreFailure.damaged("its own records are incomplete");
        }
        return rows.get(0);
    }

    private static PreparedStatement filled(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
