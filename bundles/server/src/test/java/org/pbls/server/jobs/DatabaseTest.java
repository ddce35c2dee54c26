package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @TempDir
    Path folder;

    @Test
    void aSchemaOfALaterVersionIsRefused() {
        Database database = new Database(folder.resolve("jobs"));
        database.write(
                connection -> connection.createStatement().executeUpdate("INSERT INTO schema_version VALUES (99)"));
        database.close();

        assertThatThrownBy(() -> new Database(folder.resolve("jobs"))).hasMessageContaining("written by a later pbls");
    }

    @Test
    void workThatFailsLeavesNothingAndTheStoreGoesOn() {
        Database database = new Database(folder.resolve("jobs"));
        assertThatThrownBy(() -> database.write(connection -> {
                    connection.createStatement().executeUpdate("INSERT INTO job (ended, standing) VALUES (TRUE, '')");
                    return connection.createStatement().executeUpdate("no SQL");
                }))
                .hasCauseInstanceOf(Refusal.class);

        int rows = database.write(connection -> connection.createStatement().executeUpdate("DELETE FROM job"));
        database.close();

        assertThat(rows).isZero();
    }
}
