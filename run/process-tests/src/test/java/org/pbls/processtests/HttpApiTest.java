package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A server takes seconds to start, so each test asks much of one. */
class HttpApiTest extends ProcessTest {
    private static final String JOBS = Served.JOBS;

    @Test
    void aJobIsSubmittedFollowedSwappedDownloadedAndDeleted() throws Exception {
        Served server = Served.start(this, "--cores", 1);
        String first = server.submit("instance", LARGE, "time", "1h", "seed", 7);
        String second = server.submit("instance", LARGE, "moves", "20k", "seed", 3);
        server.awaitComplete(first);

        assertThat(server.get(second).json(200).get("state").asText())
                .as("the one core is taken")
                .isEqualTo("queued");
        assertThat(server.post(first + "/swap", "{\"add\":[\"ns1\"],\"set\":{\"annealing.cooling\":3}}")
                        .json(200)
                        .get("events")
                        .toString())
                .contains("ns1", "cooling=3");
        assertThat(server.post(first + "/swap", "{\"search\":\"ardaa\"}").problem(400))
                .contains("nearest: arda");
        assertThat(server.post(first + "/pause", "{}").json(200).get("state").asText())
                .isEqualTo("paused");
        server.awaitState(second, "done");
        server.post(first + "/resume", "{}").json(200);
        server.await(first, job -> job.toString().contains("went on from its saved timetable"));
        assertThat(server.post(first + "/cancel", "{}").json(200).get("state").asText())
                .isEqualTo("cancelled");
        assertThat(server.post(first + "/resume", "{}").problem(409)).contains("has ended");

        assertThat(server.get(second + "/events").text())
                .containsPattern("event: end\ndata: \\{.*\"state\":\"done\"")
                .contains("\"trace\":[{");
        pbls("solve", LARGE, "--moves", "20k", "--seed", 3, "--threads", 1, "--out", "own.sln")
                .exits(0);
        assertThat(work.resolve("own.sln"))
                .hasContent(server.get(second + "/timetable?format=sln").text());
        assertThat(server.get(second + "/timetable?format=csv").text()).contains("event,title,day");
        assertThat(server.get(second + "/timetable?format=ics&room=R0&term=2027-01-11..2027-01-15&zone=UTC")
                        .text())
                .contains("BEGIN:VEVENT");
        assertThat(server.get(second + "/timetable?format=ics").problem(400))
                .endsWith("give the option student, group, teacher or room");
        assertThat(server.get(second + "/timetable?format=../x").problem(400)).contains("unknown format");
        assertThat(server.get(second + "/explain").json(200).get("byStudent")).isNotEmpty();

        JsonNode page = server.get(JOBS + "?limit=1").json(200);
        assertThat(page.findValuesAsText("id")).containsExactly("2");
        assertThat(server.get(page.get("next").asText()).json(200).findValuesAsText("id"))
                .containsExactly("1");
        assertThat(Served.send(server.request(second).DELETE()).status()).isEqualTo(204);
        assertThat(server.get(second).problem(404)).isEqualTo("there is no job 2");
        assertThat(server.submit("instance", SMALL, "moves", 1))
                .as("no number is used twice")
                .endsWith("/3");
        assertThat(server.get("/metrics").text()).contains("# TYPE pbls_jobs gauge", "pbls_cores 1\n");
        assertThat(server.child().err()).doesNotContain("fault", "\tat ");
    }

    @Test
    void whatIsNotAllowedIsRefusedPlainly() throws Exception {
        Files.createDirectory(work.resolve("data"));
        Files.writeString(
                work.resolve("data/settings.properties"),
                "uploadMegabytes=1\nqueueLength=2\njobTime=1h\nstreams=1\njobMegabytes=8\n");
        Served server = Served.start(this, "--cores", 1);

        everyRouteButHealthNeedsTheToken(server);
        badInputIsNamedAndNamesNoPath(server);
        theLimitsHold(server);
        assertThat(pbls("serve", "--data", server.data(), "--port", 0, "--ssh-port", 0)
                        .exits(2)
                        .err())
                .contains("in use by another pbls server");
        assertThat(server.child().err() + server.child().out()).doesNotContain(server.token());
        assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
        for (String secret : List.of("token", "host_key")) {
            assertThat(PosixFilePermissions.toString(
                            Files.getPosixFilePermissions(server.data().resolve(secret))))
                    .isEqualTo("rw-------");
        }
        assertThat(server.data().resolve("uploads")).isEmptyDirectory();
    }

    private static void everyRouteButHealthNeedsTheToken(Served server) throws Exception {
        JsonNode paths = server.get("/api/v1/openapi.json").json(200).get("paths");
        assertThat(paths).hasSizeGreaterThan(10);
        for (Map.Entry<String, JsonNode> path : paths.properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                HttpRequest.Builder request = HttpRequest.newBuilder(server.address()
                                .resolve(path.getKey().replace("{id}", "1") + "?token=" + server.token()))
                        .header("Cookie", "token=" + server.token())
                        .method(operation.getKey().toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody());
                int expected = path.getKey().equals("/healthz") ? 200 : 401;
                Served.send(request).json(expected);
                Served.send(request.header("Authorization", "Bearer " + server.token() + "x"))
                        .json(expected);
            }
        }
        HttpResponse<Void> preflight = Served.CLIENT.send(
                HttpRequest.newBuilder(server.address().resolve(JOBS))
                        .header("Origin", "https://other.example")
                        .header("Access-Control-Request-Method", "POST")
                        .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                        .build(),
                HttpResponse.BodyHandlers.discarding());
        assertThat(preflight.statusCode()).isEqualTo(401);
        assertThat(preflight.headers().map().keySet()).noneMatch(name -> name.startsWith("access-control"));
    }

    private void badInputIsNamedAndNamesNoPath(Served server) throws Exception {
        Path rooms = Files.writeString(work.resolve("rooms.csv"), "room,capacity\nR,forty\n");
        Path enrolments = Files.writeString(work.resolve("enrolments.csv"), "student,event\n1,A\n");

        assertThat(server.form(JOBS, "instance", rooms, "instance", enrolments)
                        .json(400)
                        .at("/problems/0")
                        .toString())
                .startsWith("{\"table\":\"rooms.csv\",\"row\":2,\"column\":\"capacity\"");
        assertThat(server.form(JOBS, "instance", Files.writeString(work.resolve("a.tim"), "x"))
                        .problem(400))
                .startsWith("a.tim, line 1:");
        assertThat(server.form(JOBS, "instance", SMALL.toString()).problem(400)).contains("must be a file");
        assertThat(server.form(JOBS, "instance", SMALL, "from", "a.sln").problem(400))
                .contains("must be a file");
        for (String field : List.of("out", "program")) {
            assertThat(server.form(JOBS, "instance", SMALL, field, "x").problem(400))
                    .contains("unknown field");
        }
        assertThat(server.form(JOBS, "instance", SMALL, "time", "soon").problem(400))
                .startsWith("time: ");
        assertThat(server.form(JOBS, "instance", SMALL, "set", "x").problem(400))
                .startsWith("set takes ");
        assertThat(server.form(JOBS, "instance", SMALL, "stability", 1).problem(400))
                .startsWith("stability needs from,");
        assertThat(server.form(JOBS, "instance", SMALL, "from", SMALL, "from", LARGE)
                        .problem(400))
                .isEqualTo("from takes one file, but the form has 2");
        assertThat(server.form(JOBS, "instance", SMALL, "instance", LARGE).problem(400))
                .contains("must be given alone");
        assertThat(server.post(JOBS, "{}").problem(400)).contains("multipart");
    }

    private void theLimitsHold(Served server) throws Exception {
        assertThat(server.form(JOBS, "instance", Files.write(work.resolve("big.tim"), new byte[1_100_000]))
                        .problem(413))
                .contains("1 MB");
        for (String name : List.of("name=\"instance\"; filename=\"big.tim\"", "name=\"label\"")) {
            byte[] body = ("--part\r\nContent-Disposition: form-data; " + name + "\r\n\r\n" + "0".repeat(1_100_000)
                            + "\r\n--part--\r\n")
                    .getBytes(StandardCharsets.UTF_8);
            HttpRequest.Builder chunked = server.request(JOBS)
                    .header("Content-Type", "multipart/form-data; boundary=part")
                    .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
            assertThat(Served.send(chunked).problem(413)).contains("1 MB", "uploadMegabytes");
        }
        assertThat(server.form(JOBS, "instance", SMALL, "label", "x".repeat(500_000))
                        .problem(400))
                .contains("at most 4096 characters");
        assertThat(server.form(JOBS, "instance", Files.writeString(work.resolve("wide.tim"), "20000 0 0 0"))
                        .problem(413))
                .contains("memory");
        assertThat(server.form(JOBS, "instance", SMALL, "time", "2h").problem(400))
                .contains("at most 60 min");
        assertThat(server.form(JOBS, "instance", SMALL, "threads", 2).problem(400))
                .contains("at most 1");
        String job = server.submit("instance", LARGE, "endless", true);
        server.submit("instance", LARGE);
        assertThat(server.form(JOBS, "instance", SMALL).problem(429)).contains("queue is full");
        try (InputStream stream = Served.CLIENT
                .send(server.request(job + "/events").build(), HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(stream.read()).isEqualTo('e');
            assertThat(server.get(job + "/events").problem(429)).contains("event streams");
        }
        server.post(JOBS + "/2/cancel", "{}").json(200);
        server.post(job + "/cancel", "{}").json(200);
    }
}
