package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The store as an operator meets it. */
@Tag("long")
class StoredJobsTest extends ProcessTest {
    @Test
    void aDataFolderOfRelease1MigratesThoughKilledHalfwayAndKeepsItsOldFile() throws Exception {
        Path data = Files.createDirectory(work.resolve("data"));
        try (ZipFile fixture =
                new ZipFile(RELEASE_1.resolveSibling("data-1.zip").toFile())) {
            for (ZipEntry entry : Collections.list(fixture.entries())) {
                Files.copy(fixture.getInputStream(entry), data.resolve(entry.getName()));
            }
        }
        byte[] old = Files.readAllBytes(data.resolve("jobs.mv.db"));
        killAmidTheRows(data);
        assertThat(data.resolve("jobs.new/jobs.db-journal")).exists();
        assertThat(data.resolve("jobs.db")).doesNotExist();
        Served server = Served.start(this);

        assertThat(server.get(Served.JOBS + "/1").json(200).toString())
                .contains("\"state\":\"done\"", "\"label\":\"department\"", "\"name\":\"ejection\"");
        assertThat(server.get(Served.JOBS + "/1/timetable?format=csv").text())
                .contains("COLL,Department colloquium,Wed,11:00,12:00,Hall,24,Lecturer D");
        assertThat(server.get(Served.JOBS + "/1/explain").json(200).get("penalty"))
                .isEqualTo(server.get(Served.JOBS + "/1").json(200).get("penalty"));
        assertThat(server.await(Served.JOBS + "/2", job -> job.toString().contains("went on from its saved timetable"))
                        .toString())
                .contains("\"unplaced\":0", "ns1 (org.pbls.ns1 1.0.0) joined");
        assertThat(server.get(Served.JOBS + "/3").json(200).get("state").asText())
                .isEqualTo("paused");
        assertThat(server.submit("instance", SMALL, "moves", "1k")).endsWith("/4");
        assertThat(data.resolve("jobs.mv.db")).hasBinaryContent(old);
        try (Stream<Path> left = Files.walk(tmp)) {
            assertThat(left).noneMatch(file -> file.toString().contains("sqlitejdbc"));
        }
    }

    @Test
    void aBackupTakenUnderLoadRestoresWhole() throws Exception {
        Served server = Served.start(this, "--cores", 2);
        String first = server.submit("instance", SMALL, "moves", "2k");
        server.awaitState(first, "done");
        Path timetable = Files.writeString(
                work.resolve("first.sln"), server.get(first + "/timetable").text());
        String anchored = server.submit("instance", SMALL, "moves", "1k", "from", timetable, "stability", 1000);
        assertThat(server.awaitState(anchored, "done").get("moved")).hasToString("0");
        List<String> acknowledged = new CopyOnWriteArrayList<>(List.of(first, anchored));
        CompletableFuture<Void> load = CompletableFuture.runAsync(() -> submitUntilKilled(server, acknowledged));
        Child.await("some load", () -> acknowledged.size() > 10);

        List<String> before = new ArrayList<>(acknowledged);
        JsonNode copied =
                pbls("backup", "--data", "data", "copy.db", "--json").exits(0).json();
        assertThat(pbls("backup", "--data", "data", "data/jobs.db").exits(2).err())
                .contains("a name that the server uses");
        int copiedUpTo = copied.get("lastJob").asInt();
        Child.await("two jobs after the backup", () -> acknowledged.size() >= copiedUpTo + 2);
        server.child().process().destroyForcibly().waitFor();
        load.join();
        Files.write(server.data().resolve("jobs.db"), new byte[0]);
        assertThat(pbls("serve", "--data", "data", "--port", 0, "--ssh-port", 0)
                        .exits(2)
                        .err())
                .contains("jobs.db: the store is damaged");
        Files.deleteIfExists(server.data().resolve("jobs.db-journal"));
        Files.write(server.data().resolve("jobs.db"), Files.readAllBytes(work.resolve("copy.db")));
        Served restored = Served.start(this);

        assertThat(copied.get("jobs").asInt()).isGreaterThanOrEqualTo(before.size());
        for (int job = 1; job <= copiedUpTo; job++) {
            restored.awaitState(Served.JOBS + "/" + job, "done");
        }
        assertThat(restored.get(first + "/timetable").text()).isEqualTo(Files.readString(timetable));
        assertThat(restored.get(Served.JOBS + "?before=3").json(200).findValuesAsText("moved"))
                .containsExactly("0");
        assertThat(restored.child().err()).contains("are lost");
        assertThat(restored.submit("instance", SMALL, "moves", "1k")).isNotIn(acknowledged);
    }

    @Test
    void onAFullDiskJobsAreListedAndHealthFailsUntilThereIsRoom() throws Exception {
        Path data = Files.createDirectory(work.resolve("data"));
        Child mount = start(installed("mount"), "-t", "tmpfs", "-o", "size=80m", "pbls-test", data);
        assumeTrue(mount.ended().process().exitValue() == 0, "a small file system cannot be mounted here");
        try {
            Served server = Served.start(this);
            String job = server.submit("instance", LARGE, "time", "1h");
            server.awaitComplete(job);
            server.post(job + "/pause", "{}").json(200);
            start("dd", "if=/dev/zero", "of=" + data.resolve("filler"), "bs=1M", "count=81")
                    .exits(1);

            assertThat(server.awaitHealth(503)).contains("full");
            assertThat(server.post(job + "/cancel", "{}").problem(503)).contains("not saved", "the disk is full");
            assertThat(server.get(Served.JOBS).json(200).get("jobs")).hasSize(1);

            server.child().process().destroyForcibly().waitFor();
            Served again = Served.start(this);
            assertThat(again.get(Served.JOBS).json(200).get("jobs")).hasSize(1);
            assertThat(again.awaitHealth(503)).contains("the disk is full");
            Files.delete(data.resolve("filler"));
            again.awaitHealth(200);
            again.awaitState(again.submit("instance", SMALL, "moves", "1k"), "done");
        } finally {
            start("umount", "--lazy", data).exits(0);
        }
    }

    /** The new store has a journal from its first row to its commit. That is brief, so a late kill is tried again. */
    private void killAmidTheRows(Path data) throws Exception {
        Path journal = data.resolve("jobs.new/jobs.db-journal");
        for (int attempt = 0; attempt < 5 && !Files.exists(journal); attempt++) {
            Files.deleteIfExists(data.resolve("jobs.db"));
            Files.deleteIfExists(data.resolve("jobs.last"));
            Process server = pbls("serve", "--data", data, "--port", 0, "--ssh-port", 0)
                    .awaitErr("migrating")
                    .process();
            while (server.isAlive() && !Files.exists(journal) && !Files.exists(data.resolve("jobs.db"))) {
                Thread.sleep(1);
            }
            server.destroyForcibly().waitFor();
        }
    }

    private static void submitUntilKilled(Served server, List<String> acknowledged) {
        try {
            for (int job = 0; job < 900; job++) {
                acknowledged.add(server.submit("instance", SMALL, "moves", "1k"));
                Thread.sleep(100);
            }
        } catch (IOException | InterruptedException killed) {
            // That ends the load.
        }
    }
}
