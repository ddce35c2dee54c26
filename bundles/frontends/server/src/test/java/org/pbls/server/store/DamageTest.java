package org.pbls.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;

class DamageTest {
    private static final int JOBS = 30;

    private final Random random = new Random(1);
    private final List<String> log = new ArrayList<>();
    private final StoreFolder folder;
    private byte[] whole = new byte[0];
    private Map<String, String> contents = Map.of();

    DamageTest(@TempDir Path root) {
        folder = new StoreFolder(root);
    }

    @BeforeEach
    void fill() throws IOException {
        try (Store store = open()) {
            for (int job = 1; job <= JOBS; job++) {
                store.add(Stores.job(random));
            }
            store.delete(5);
            store.put(9, Stores.job(random));
            contents = Stores.contents(store);
        }
        whole = Files.readAllBytes(folder.file());
    }

    @Test
    void eachOfAHundredStoresWithAZeroedBlockOrACutIsRefusedAndLeftAlone() throws IOException {
        int blocks = (whole.length + Stores.BLOCK - 1) / Stores.BLOCK;
        List<byte[]> damaged = new ArrayList<>();
        for (int length :
                new int[] {0, 1, 100, Schema.PAGE_BYTES, whole.length - Schema.PAGE_BYTES, whole.length - 1}) {
            damaged.add(Arrays.copyOf(whole, length));
        }
        for (int block = 0; block < blocks; block++) {
            damaged.add(Stores.withZeroedBlock(whole, block));
        }
        for (int cut = 0; cut < 40; cut++) {
            damaged.add(Arrays.copyOf(whole, random.nextInt(whole.length)));
        }
        assertThat(damaged).hasSizeGreaterThanOrEqualTo(100);

        for (byte[] bytes : damaged) {
            Files.write(folder.file(), bytes);
            assertThatThrownBy(this::open).isInstanceOf(InputException.class).hasMessageContaining("is damaged");
            assertThat(Files.readAllBytes(folder.file())).isEqualTo(bytes);
        }
    }

    @Test
    void aFlippedBitIsRefusedOrChangesNothing() throws IOException {
        for (int flip = 0; flip < 40; flip++) {
            byte[] bytes = whole.clone();
            // Half of them fall among the header and the schema.
            bytes[random.nextInt(flip % 2 == 0 ? bytes.length : 3_000)] ^= (byte) (1 << random.nextInt(8));
            Files.write(folder.file(), bytes);
            assertWholeOrRefused();
        }
    }

    /** What a kill in the middle of a commit leaves, once its journal is lost too: some pages are new, and some old. */
    @Test
    void halfOfACommitIsRefused() throws IOException {
        try (Store store = open()) {
            store.put(9, Stores.job(random));
        }
        byte[] later = Files.readAllBytes(folder.file());
        int refused = 0;
        for (int at = 0; at < Math.min(whole.length, later.length); at += Schema.PAGE_BYTES) {
            int end = at + Schema.PAGE_BYTES;
            if (!Arrays.equals(whole, at, end, later, at, end)) {
                byte[] mixed = Arrays.copyOf(whole, Math.max(whole.length, later.length));
                System.arraycopy(later, at, mixed, at, Schema.PAGE_BYTES);
                Files.write(folder.file(), mixed);
                refused += assertWholeOrRefused() ? 0 : 1;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aRowThatIsLostOrAlteredIsNoticedThoughSqliteIsContent() throws IOException {
        change("DELETE FROM part WHERE job = 3");
        assertThatThrownBy(this::open).hasMessageContaining("damaged: some of what it held is missing");

        Files.write(folder.file(), whole);
        change("UPDATE part SET bytes = x'00' WHERE job = 3 AND name = 'timetable'");
        assertThatThrownBy(this::open).hasMessageContaining("damaged: the checksum fails for the timetable of job 3");
    }

    @Test
    void damageWhileInUseIsNamedAndStopsWritesUntilTheFileIsMended() throws IOException {
        try (Store store = open()) {
            change("UPDATE part SET bytes = x'00' WHERE job = 3 AND name = 'instance'");
            assertThatThrownBy(() -> store.highest(Part.INSTANCE, 3, 3, 1))
                    .hasMessageContaining("damaged: the checksum fails for the instance of job 3");
            assertThatThrownBy(store::probe).hasMessageContaining("damaged");
            assertThat(store.highest(Part.INSTANCE, 4, 4, 1)).hasSize(1);
            assertThat(log).singleElement().asString().contains("damaged");

            Files.write(folder.file(), whole);
            Files.setLastModifiedTime(folder.file(), FileTime.fromMillis(1_000));
            assertThat(store.add(Stores.job(random))).isEqualTo(JOBS + 1);
        }
    }

    @Test
    void aStoreThatIsDeletedOrEmptiedWhileInUseIsNotMadeAgain() throws IOException {
        try (Store store = open()) {
            Files.delete(folder.file());
            assertThatThrownBy(store::probe).hasMessageContaining("gone");
            assertThatThrownBy(store::probe).hasMessageContaining("gone");
            assertThat(folder.file()).doesNotExist();

            Files.createFile(folder.file());
            assertThatThrownBy(store::probe).hasMessageContaining("damaged");
            assertThat(folder.file()).isEmptyFile();
        }
    }

    @Test
    void aMissingStoreIsRefusedUntilItIsGivenUpAndEvenThenNoNumberIsUsedAgain() throws IOException {
        Files.writeString(folder.h2File(), "kept after a migration");
        new Receipt(folder.root().resolve("jobs.migrated"), folder.h2File()).write();
        Files.delete(folder.file());
        assertThatThrownBy(this::open).hasMessageContainingAll("damaged: the file is missing", "jobs.db.damaged");

        Files.createFile(folder.root().resolve("jobs.db.damaged"));
        try (Store store = open()) {
            assertThat(store.add(Stores.job(random))).isEqualTo(JOBS + 1);
        }
        assertThat(log).anyMatch(line -> line.contains("damaged") && line.contains("jobs 1 to 30 are lost"));

        assertThat(folder.root().resolve("jobs.db.damaged.1")).exists();
        Files.delete(folder.file());
        assertThatThrownBy(this::open).hasMessageContaining("damaged: the file is missing");
    }

    @Test
    void aProbeFailsWhileTheWitnessCannotBeWritten() throws IOException {
        Path witness = folder.root().resolve("jobs.last");
        try (Store store = open()) {
            Files.delete(witness);
            Files.createDirectory(witness);
            assertThatThrownBy(store::probe).hasMessageContaining("jobs.last cannot be written");

            Files.delete(witness);
            store.probe();
            assertThat(new LastJob(witness).read()).hasValue(JOBS);
        }
    }

    @Test
    void anOlderCopyNamesTheJobsThatItLacks() throws IOException {
        try (Store store = open()) {
            store.add(Stores.job(random));
            store.add(Stores.job(random));
        }
        Files.write(folder.file(), whole);

        try (Store store = open()) {
            assertThat(store.add(Stores.job(random))).isEqualTo(JOBS + 3);
        }
        assertThat(log).singleElement().asString().contains("jobs 31 to 32 are lost");
    }

    @Test
    void aDamagedWitnessIsNamedAndWrittenAgain() throws IOException {
        Files.write(folder.root().resolve("jobs.last"), new byte[40]);
        open().close();
        open().close();

        assertThat(log).singleElement().asString().contains("jobs.last is damaged");
    }

    @Test
    void aSchemaOfALaterVersionIsRefused() {
        change("PRAGMA user_version = 99");

        assertThatThrownBy(this::open).hasMessageContaining("written by a later pbls");
    }

    /** Returns whether it opened. */
    private boolean assertWholeOrRefused() {
        try (Store store = open()) {
            assertThat(Stores.contents(store)).isEqualTo(contents);
            return true;
        } catch (InputException e) {
            assertThat(e.getMessage()).containsAnyOf("is damaged", "a later pbls");
            return false;
        }
    }

    private void change(String statement) {
        try (Database database = new Database(folder.file())) {
            database.write(sql -> {
                sql.script(statement);
                return true;
            });
        }
    }

    private Store open() {
        return Stores.open(folder, log);
    }
}
