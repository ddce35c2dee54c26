package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.processtests.Served.JOBS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pbls.processtests.Served.Reply;

/** Files that would take more than the whole heap. */
@Tag("long")
class SmallHeapTest extends ProcessTest {
    private Path rooms;
    private Path crowd;

    @BeforeEach
    void writeTables() throws IOException {
        environment.put("JAVA_OPTS", QUICK_JVM + " -Xmx96m");
        rooms = table("crowd/rooms.csv", "room,capacity", 1, i -> "R,9");
        crowd = table("crowd/enrolments.csv", "student,event", 500_000, i -> i + ",E" + i % 40);
    }

    @Test
    void aCommandRefusesThemAsBadInput() throws Exception {
        assertThat(pbls("describe", "crowd").exits(2).err()).hasLineCount(1).contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void aServerRefusesThemAtOnceAndItsJobsGoOn() throws Exception {
        Served server = Served.start(this, "--cores", 2);
        String running = server.submit("instance", LARGE, "endless", true);
        Path from = table("from.csv", "event,day,start,room", 500_000, i -> i + ",Mon,9:00,R" + i);
        List<Callable<Reply>> uploads = List.of(
                () -> server.form(JOBS, "instance", rooms, "instance", crowd),
                () -> server.form("/api/v1/explain", "instance", rooms, "instance", crowd),
                () -> server.form(JOBS, "instance", SMALL, "from", from),
                () -> server.form("/api/v1/explain", "instance", SMALL, "timetable", from));
        long limit = server.get("/api/v1/components")
                .json(200)
                .at("/limits/fileBytes")
                .asLong();

        ExecutorService clients = Executors.newCachedThreadPool();
        try {
            for (Future<Reply> reply : clients.invokeAll(uploads)) {
                assertThat(reply.get().problem(413))
                        .contains((limit >> 20) + " MB of memory")
                        .doesNotContain(work.toString());
            }
        } finally {
            clients.shutdownNow();
        }

        exportsAreHeldToTheLimitToo(server);
        assertThat(server.awaitComplete(running).get("state").asText()).isEqualTo("running");
        assertThat(server.child().err()).doesNotContain("OutOfMemory", "fault");
    }

    private void exportsAreHeldToTheLimitToo(Served server) throws Exception {
        Path few = table("few/enrolments.csv", "student,event", 1, i -> "S,E0");
        Path wordy = table("wordy/events.csv", "event,meetings,title", 1, i -> "E0,40," + "<".repeat(30_000));
        Path plain = table("plain/events.csv", "event,meetings,title", 1, i -> "E0,40," + "t".repeat(30_000));
        String refused = server.submit("instance", rooms, "instance", few, "instance", wordy, "moves", 1_000);
        String sent = server.submit("instance", rooms, "instance", few, "instance", plain, "moves", 1_000);
        server.awaitState(sent, "done");

        assertThat(server.get(refused + "/timetable?format=html").problem(413)).contains("MB of memory");
        assertThat(server.get(sent + "/timetable?format=ics&room=R&zone=UTC&term=2027-01-04..2027-06-04")
                        .problem(413))
                .contains("MB of memory");
        String page = server.get(sent + "/timetable?format=html").text();
        assertThat(page.length()).isGreaterThan(1 << 20);
        assertThat(page.strip()).startsWith("<!").endsWith("</html>");
        Child.await(
                "the answer's file to be deleted",
                () -> List.of(server.data().resolve("uploads").toFile().list()).isEmpty());
    }

    private Path table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        Path file = work.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(
                file,
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }
}
