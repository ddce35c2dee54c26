package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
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
    void aCrashLosesNoCommitEvenOnceSpaceInTheFileIsReused() throws IOException {
        Random random = new Random(1);
        int committed = 0;
        for (int crash = 0; crash < 8; crash++) {
            Database database = new Database(folder.resolve("jobs" + crash));
            database.write(connection -> connection.createStatement().execute("SET RETENTION_TIME 0"));
            int found = database.write(
                    connection -> connection.createStatement().executeUpdate("UPDATE job SET ended = TRUE"));
            assertThat(found).as("after crash " + crash).isEqualTo(committed);
            for (int more = 1 + random.nextInt(5); more > 0; more--) {
                String insert =
                        "INSERT INTO job (ended, standing) VALUES (FALSE, REPEAT('x', " + random.nextInt(600) + "))";
                committed += database.write(
                        connection -> connection.createStatement().executeUpdate(insert));
            }
            // The file of a database that is still open is what a crash leaves.
            Files.copy(folder.resolve("jobs" + crash + ".mv.db"), folder.resolve("jobs" + (crash + 1) + ".mv.db"));
            database.close();
        }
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
