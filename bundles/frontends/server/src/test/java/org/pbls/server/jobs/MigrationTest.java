package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.json.RunFigures;
import org.pbls.server.store.StoreFolder;

class MigrationTest {
    static final Path FIXTURE = Path.of("../../../run/process-tests/src/test/fixtures/data-1.zip");
    private static final int BLOCK = 4096;

    private final List<String> log = new ArrayList<>();
    private final byte[] release1;

    @TempDir
    Path temp;

    MigrationTest() throws IOException {
        try (ZipFile zip = new ZipFile(FIXTURE.toFile())) {
            release1 = zip.getInputStream(zip.getEntry("jobs.mv.db")).readAllBytes();
        }
    }

    @Test
    void aKilledServersJobsArriveWithTheirNumberingAfterAKilledMigrationAndH2IsAskedForOnce() throws Exception {
        byte[] killed = killedAfter("DELETE FROM job WHERE id = 3");
        Path data = folderWith(killed);
        Files.writeString(Files.createDirectory(data.resolve("jobs.new")).resolve("jobs.db"), "half of a store");

        open(data).close();
        JobStore store = new JobStore(new StoreFolder(data), () -> fail("H2 is not needed again"), log::add);

        assertThat(store.upTo(9, 9)).containsOnlyKeys(1, 2);
        assertThat(store.unfinishedAbove(0)).containsOnlyKeys(2);
        assertThat(store.add(store.standing(1).orElseThrow(), store.instance(1), store.timetable(1), Map.of()))
                .isEqualTo(4);
        store.close();
        assertThat(log).noneMatch(line -> line.contains("damaged"));
        assertThat(data.resolve("jobs.mv.db")).hasBinaryContent(killed);
        assertThat(Folders.list(data))
                .map(file -> String.valueOf(file.getFileName()))
                .containsExactly("jobs.db", "jobs.last", "jobs.migrated", "jobs.mv.db");
    }

    @Test
    void theOldFileIsMadePrivateAndIsPointedToWhenJobsAreLost() throws IOException {
        Path data = folderWith(release1);
        open(data).close();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("jobs.mv.db"))))
                .isEqualTo("rw-------");

        Files.move(data.resolve("jobs.db"), data.resolve("jobs.db.damaged"));
        log.clear();
        open(data).close();

        assertThat(log)
                .anyMatch(line -> line.contains("may hold some of the lost"))
                .noneMatch(line -> line.contains("delete it"));
    }

    @Test
    void noFileWithAZeroedBlockOrACutMigratesSilentlyWithLess() throws IOException {
        List<Object> whole = contentsOf(folderWith(release1));
        List<byte[]> damaged = new ArrayList<>();
        for (int at = 0; at < release1.length; at += BLOCK) {
            byte[] zeroed = release1.clone();
            Arrays.fill(zeroed, at, at + BLOCK, (byte) 0);
            damaged.addAll(List.of(zeroed, Arrays.copyOf(release1, at)));
        }

        for (byte[] bytes : damaged) {
            Path data = folderWith(bytes);
            try {
                assertThat(contentsOf(data)).isEqualTo(whole);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("jobs.mv.db is damaged");
                assertThat(Folders.list(data)).containsExactly(data.resolve("jobs.mv.db"));
            }
            assertThat(data.resolve("jobs.mv.db")).hasBinaryContent(bytes);
        }
    }

    @Test
    void aKilledServersFileDoesNotFallBackOnAnOlderCommit() throws Exception {
        // With so many commits, H2's list of them spans blocks that have neither a header nor a footer.
        String commits = "UPDATE job SET ended = NOT ended WHERE id = 3;".repeat(60);
        byte[] killed = killedAfter(commits + "DELETE FROM job WHERE id = 3");
        List<Object> whole = contentsOf(folderWith(killed));

        for (int at = killed.length - 12 * BLOCK; at < killed.length; at += BLOCK) {
            byte[] zeroed = killed.clone();
            Arrays.fill(zeroed, at, at + BLOCK, (byte) 0);
            log.clear();
            try {
                boolean same = contentsOf(folderWith(zeroed)).equals(whole);
                assertThat(same || log.toString().contains("damaged"))
                        .as("zeroed at " + at)
                        .isTrue();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("jobs.mv.db is damaged");
            }
        }
    }

    @Test
    void aTimetableThatDoesNotHaveItsScoreIsDamage() throws Exception {
        Path data = folderWith(killedAfter(
                "UPDATE job_result SET timetable = X'0000000000000000' || SUBSTRING(timetable, 1, LENGTH(timetable) - 8)"
                        + " WHERE id = 1"));

        assertThatThrownBy(() -> open(data)).hasMessageContaining("is damaged: job 1 cannot be read");
    }

    @Test
    void aJobThatStartedFromATimetableSaysThatNothingMoved() throws IOException {
        JobStore store = open(folderWith(release1));

        assertThat(store.upTo(3, 3).values())
                .map(job -> RunFigures.of(job.request(), job.status()).asMap().get("moved"))
                .containsExactly(null, 0, null);
        store.close();
    }

    @Test
    void anH2FileThatWasUsedAfterItsMigrationIsRefusedUntilItIsMovedAway() throws Exception {
        Path data = folderWith(release1);
        open(data).close();
        Files.write(data.resolve("jobs.mv.db"), killedAfter("DELETE FROM job WHERE id = 3"));
        log.clear();

        assertThatThrownBy(() -> open(data)).hasMessageContaining("has changed since it was migrated");
        Files.delete(data.resolve("jobs.migrated"));
        assertThatThrownBy(() -> open(data)).hasMessageContaining("or never was");
        Files.delete(data.resolve("jobs.mv.db"));
        open(data).close();
        assertThat(log).isEmpty();
    }

    @Test
    void aLackOfMemoryOrAFailingDiskIsNotDamage() throws IOException {
        StoreFolder folder = new StoreFolder(folderWith(release1));
        for (Throwable cause : List.of(new OutOfMemoryError(), new IOException("Input/output error"))) {
            StoreFolder.Release1 failing = new StoreFolder.Release1(() -> {}, parts -> {
                throw new IllegalStateException(cause);
            });
            assertThatThrownBy(() -> folder.open(failing, log::add))
                    .hasMessageContaining("cannot be migrated")
                    .hasMessageNotContaining("damaged");
        }
    }

    /** The file of a database that is still open is what a kill leaves. */
    private byte[] killedAfter(String change) throws IOException, SQLException {
        Path folder = folderWith(release1);
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:" + folder.resolve("jobs") + ";WRITE_DELAY=0");
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(change + "; CHECKPOINT SYNC");
            return Files.readAllBytes(folder.resolve("jobs.mv.db"));
        }
    }

    private Path folderWith(byte[] h2) throws IOException {
        Path folder = Files.createTempDirectory(temp, "data");
        Files.write(folder.resolve("jobs.mv.db"), h2);
        return folder;
    }

    private List<Object> contentsOf(Path data) {
        JobStore store = open(data);
        List<Object> contents = new ArrayList<>(List.of(store.lastNumber()));
        store.upTo(9, 9)
                .forEach((id, standing) -> contents.add(List.of(
                        standing.figures().toJson(),
                        Arrays.toString(InstanceCodec.write(store.instance(id))),
                        Arrays.toString(InstanceCodec.pairsOf(store.timetable(id))),
                        store.history(id))));
        store.close();
        return contents;
    }

    private JobStore open(Path data) {
        return new JobStore(new StoreFolder(data), () -> {}, log::add);
    }
}
