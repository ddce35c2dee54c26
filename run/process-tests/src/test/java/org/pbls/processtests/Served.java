package org.pbls.processtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A server process that a test started on loopback, and a client of its API. */
record Served(Child child, URI address, int sshPort, Path data, String token) {
    static final String JOBS = "/api/v1/jobs";
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final ObjectMapper JSON = new ObjectMapper();

    record Reply(int status, String type, String text) {
        JsonNode json(int expected) throws IOException {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(type).isEqualTo(expected < 400 ? "application/json" : "application/problem+json");
            return JSON.readTree(text);
        }

        String problem(int expected) throws IOException {
            return json(expected).get("detail").asText();
        }
    }

    /** Starts one on the folder {@code data} of the test's, and returns once it listens. */
    static Served start(ProcessTest test, Object... options) throws Exception {
        Path data = test.work.resolve("data");
        test.environment.remove("PBLS_DEPLOY");
        Child child = test.pbls(
                Stream.concat(Stream.of("serve", "--data", data, "--port", 0, "--ssh-port", 0), Stream.of(options))
                        .toArray());
        Matcher ports = Pattern.compile("(?s)SSH listens on port (\\d+).*Serving at (\\S+)")
                .matcher(child.awaitErr("Bundles are deployed").err());
        assertThat(ports.find()).isTrue();
        String token = test.environment.containsKey("PBLS_TOKEN")
                ? test.environment.get("PBLS_TOKEN")
                : Files.readString(data.resolve("token")).strip();
        return new Served(child, URI.create(ports.group(2)), Integer.parseInt(ports.group(1)), data, token);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path))
                .timeout(Duration.ofMinutes(2))
                .header("Authorization", "Bearer " + token);
    }

    static Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Reply(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body());
    }

    Reply get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    Reply post(String path, String json) throws IOException, InterruptedException {
        return send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    /** Sends names and values in turn as a multipart form. A path is sent as a file. */
    Reply form(String path, Object... fields) throws IOException, InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int i = 0; i < fields.length; i += 2) {
            String fileName =
                    fields[i + 1] instanceof Path file ? "; filename=\"../../" + file.getFileName() + "\"" : "";
            body.writeBytes(
                    ("--part\r\nContent-Disposition: form-data; name=\"" + fields[i] + "\"" + fileName + "\r\n\r\n")
                            .getBytes(UTF_8));
            body.writeBytes(
                    fields[i + 1] instanceof Path file
                            ? Files.readAllBytes(file)
                            : fields[i + 1].toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes("--part--\r\n".getBytes(UTF_8));
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    /** Returns the path of the job. */
    String submit(Object... fields) throws IOException, InterruptedException {
        return JOBS + "/" + form(JOBS, fields).json(201).get("id");
    }

    JsonNode await(String job, Predicate<JsonNode> condition) throws InterruptedException {
        AtomicReference<JsonNode> latest = new AtomicReference<>();
        Child.await(job, () -> {
            try {
                latest.set(get(job).json(200));
            } catch (IOException | InterruptedException e) {
                throw new AssertionError(child.err(), e);
            }
            return condition.test(latest.get());
        });
        return latest.get();
    }

    /** Waits until /healthz answers with a status, and returns its text. */
    String awaitHealth(int status) throws InterruptedException {
        AtomicReference<Reply> latest = new AtomicReference<>();
        Child.await("/healthz to give " + status, () -> {
            try {
                latest.set(get("/healthz"));
            } catch (IOException | InterruptedException e) {
                throw new AssertionError(child.err(), e);
            }
            return latest.get().status() == status;
        });
        return latest.get().text();
    }

    JsonNode awaitState(String job, String state) throws InterruptedException {
        return await(job, json -> json.get("state").asText().equals(state));
    }

    JsonNode awaitComplete(String job) throws InterruptedException {
        return await(job, json -> json.get("unplaced").asInt() == 0);
    }

    /** Saves an answer as a file. */
    Path download(String path, Path file) throws IOException, InterruptedException {
        assertThat(CLIENT.send(request(path).build(), HttpResponse.BodyHandlers.ofFile(file))
                        .statusCode())
                .isEqualTo(200);
        return file;
    }

    /** Sends an edit, given as a query. */
    Reply edit(String job, String fields) throws IOException, InterruptedException {
        return send(request(job + "/edits?" + fields).POST(HttpRequest.BodyPublishers.noBody()));
    }
}
