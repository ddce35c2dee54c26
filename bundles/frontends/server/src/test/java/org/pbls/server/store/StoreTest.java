package org.pbls.server.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.io.files.Folders;

class StoreTest {
    private final Random random = new Random(1);
    private final List<String> log = new ArrayList<>();
    private final Path temp;
    private final StoreFolder folder;

    StoreTest(@TempDir Path temp) throws IOException {
        this.temp = temp;
        folder = new StoreFolder(Files.createDirectory(temp.resolve("data ?mode=ro;#%41")));
    }

    @Test
    void deletingErasesAJobFromEveryFileAndFreesItsSpaceButNotItsNumber() throws IOException {
        int jobs = 120;
        try (Store store = Stores.open(folder, log)) {
            long empty = Files.size(folder.file());
            for (int job = 1; job <= jobs; job++) {
                store.add(named(job));
                int earlier = 1 + random.nextInt(job);
                store.put(earlier, named(earlier));
            }
            assertThat(everyFile().contains(nameIn(1))).isTrue();
            long full = Files.size(folder.file());
            List<Integer> left =
                    new ArrayList<>(IntStream.rangeClosed(1, jobs).boxed().toList());
            while (!left.isEmpty()) {
                int job = left.remove(random.nextInt(left.size()));
                store.delete(job);
                assertThat(everyFile().contains(nameIn(job)))
                        .as("job " + job + " is readable")
                        .isFalse();
                if (left.size() == jobs / 2) {
                    assertThat(Files.size(folder.file())).isLessThan(full * 2 / 3);
                }
            }
            store.put(1, named(1));
            assertThat(Files.size(folder.file())).isEqualTo(empty);
        }
        try (Store store = Stores.open(folder, log)) {
            assertThat(store.add(named(0))).isEqualTo(jobs + 1);
        }
        assertThat(log).isEmpty();
    }

    @Test
    void backupsTakenUnderLoadRestoreWhole() throws IOException {
        List<Path> backups = new ArrayList<>();
        Map<String, String> contents;
        try (Store store = Stores.open(folder, log)) {
            CompletableFuture<Void> load = CompletableFuture.runAsync(
                    () -> IntStream.range(0, 60).forEach(job -> store.add(Stores.job(random))));
            for (int backup = 0; backup < 5; backup++) {
                int acknowledged = store.lastJob();
                backups.add(Files.createDirectory(temp.resolve("restored" + backup)));
                Audit audit = Backup.of(folder, backups.get(backup).resolve("jobs.db"));
                assertThat(audit.jobs()).isEqualTo(audit.lastJob()).isGreaterThanOrEqualTo(acknowledged);
            }
            load.join();
            contents = Stores.contents(store);
        }

        assertThat(contents).hasSize(60 * Part.values().length);
        for (Path backup : backups) {
            assertThat(Folders.list(backup)).hasSize(1);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup.resolve("jobs.db"))))
                    .isEqualTo("rw-------");
            try (Store restored = Stores.open(new StoreFolder(backup), log)) {
                assertThat(Stores.contents(restored))
                        .hasSize(restored.lastJob() * Part.values().length)
                        .allSatisfy(
                                (part, bytes) -> assertThat(contents.get(part)).isEqualTo(bytes));
                restored.probe();
            }
        }
    }

    @Test
    void readsGoOnWhileABackupKeepsAWriteWaiting() {
        try (Store store = Stores.open(folder, log);
                Database backup = new Database(folder.file())) {
            store.add(Stores.job(random));
            CompletableFuture<Integer> added = backup.read(sql -> {
                Schema.requireKnown(sql);
                CompletableFuture<Integer> waiting = CompletableFuture.supplyAsync(() -> store.add(Stores.job(random)));
                for (int read = 0; read < 500; read++) {
                    assertThat(store.highest(Part.STANDING, 1, 9, 9)).hasSize(1);
                }
                return waiting;
            });
            assertThat(added.join()).isEqualTo(2);
        }
    }

    @Test
    void aDamagedStoreDoesNotReplaceAGoodBackup() throws IOException {
        try (Store store = Stores.open(folder, log)) {
            IntStream.range(0, 5).forEach(job -> store.add(Stores.job(random)));
        }
        Path backup = Files.writeString(temp.resolve("backup"), "good");
        Files.write(folder.file(), Stores.withZeroedBlock(Files.readAllBytes(folder.file()), 3));

        assertThatThrownBy(() -> Backup.of(folder, backup)).hasMessageContaining("damaged");
        assertThat(backup).hasContent("good");
        assertThat(Folders.list(temp)).containsExactlyInAnyOrder(backup, folder.root());
    }

    @Test
    void workThatFailsLeavesNothing() {
        Stores.open(folder, log).close();
        try (Database database = new Database(folder.file())) {
            assertThatThrownBy(() -> database.write(sql -> {
                        new Rows(sql).put(1, Stores.job(random));
                        throw new OutOfMemoryError();
                    }))
                    .isInstanceOf(OutOfMemoryError.class);

            assertThat(Audit.of(database)).isEqualTo(new Audit(0, 0));
        }
    }

    private Map<Part, byte[]> named(int job) {
        return Map.of(
                Part.STANDING, nameIn(job).repeat(1 + random.nextInt(8)).getBytes(ISO_8859_1),
                Part.INSTANCE, nameIn(job).repeat(1 + random.nextInt(150)).getBytes(ISO_8859_1));
    }

    private static String nameIn(int job) {
        return "<student " + job + ">";
    }

    private String everyFile() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path file : Folders.list(folder.root())) {
            all.append(Files.readString(file, ISO_8859_1));
        }
        return all.toString();
    }
}
