package org.pbls.processtests;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A script or a client that was written for release 1 still works. */
class ReleasedCallsTest extends ProcessTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String END = "end-of-answer";

    @BeforeEach
    void layOutInputs() throws IOException {
        Path department = Files.createDirectory(work.resolve("department"));
        for (File table : ROOT.resolve("instances/department").toFile().listFiles()) {
            Files.copy(table.toPath(), department.resolve(table.getName()));
        }
        Files.copy(LARGE, work.resolve("crowded.tim"));
        // The second event's student has no seat.
        Files.writeString(work.resolve("impossible.tim"), "2 1 0 1\n0\n0 1\n");
        Files.writeString(work.resolve("impossible.sln"), "0 0\n-1 -1\n");
    }

    @Test
    void commandsKeepTheirOptionsAndJsonKeys() throws Exception {
        Contract contract = Contract.read(RELEASE_1.resolve("commands.txt"));
        String script = contract.calls().stream()
                .map(call -> call + "\necho " + END + "\n")
                .collect(Collectors.joining());
        List<Set<String>> answers = new ArrayList<>();
        for (String answer : pbls("-c", script + "exit 0").exits(0).out().split(END + "\n")) {
            answers.add(
                    answer.startsWith("{")
                            ? Contract.keysOf(JSON.readTree(answer))
                            : Contract.found("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+=?)", answer));
        }
        contract.isKeptBy(answers);
    }

    @Test
    void routesKeepTheirFieldsStatusesAndJsonKeys() throws Exception {
        Contract contract = Contract.read(RELEASE_1.resolve("routes.txt"));
        Served server = Served.start(this);
        List<Set<String>> answers = new ArrayList<>();
        for (String call : contract.calls()) {
            Served.Reply reply = send(server, List.of(call.split(" ")));
            if (reply.status() == 201 && call.contains("endless")) {
                server.await(Served.JOBS + "/1", job -> !job.get("statistics").isEmpty());
            }
            Set<String> facts = new TreeSet<>(call.endsWith("openapi.json") ? Set.of() : contentOf(reply));
            facts.add("status:" + reply.status());
            facts.add("type:" + reply.type().replaceFirst(";.*", ""));
            answers.add(facts);
        }
        contract.isKeptBy(answers);
    }

    private Served.Reply send(Served server, List<String> words) throws Exception {
        String path = words.get(1);
        List<String> fields = words.subList(2, words.size());
        if (fields.stream().noneMatch(field -> field.contains("=@"))) {
            return Served.send(server.request(path)
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .method(words.get(0), HttpRequest.BodyPublishers.ofString(String.join("&", fields))));
        }
        List<Object> parts = new ArrayList<>();
        for (String field : fields) {
            String[] pair = field.split("=", 2);
            parts.addAll(List.of(pair[0], pair[1].startsWith("@") ? work.resolve(pair[1].substring(1)) : pair[1]));
        }
        return server.form(path, parts.toArray());
    }

    private static Set<String> contentOf(Served.Reply reply) throws IOException {
        if (reply.type().contains("json")) {
            return Contract.keysOf(JSON.readTree(reply.text()));
        }
        Set<String> facts = Contract.found("(?m)^# TYPE (\\w+)", reply.text());
        // Whether a stream has events before its last depends on timing.
        facts.addAll(Contract.found("(?m)^event: ?(end)$", reply.text()));
        for (String data : Contract.found("(?m)^data: ?(\\{.*)", reply.text())) {
            facts.addAll(Contract.keysOf(JSON.readTree(data)));
        }
        return facts;
    }
}
