package org.pbls.processtests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;

/** What a release promised: calls, each with the facts that were true of its answer. Later answers may add facts. */
record Contract(Path file, List<String> calls, List<Set<String>> facts) {
    private static final String CALL = "> ";

    static Contract read(Path file) throws IOException {
        Contract contract = new Contract(file, new ArrayList<>(), new ArrayList<>());
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(CALL)) {
                contract.calls.add(line.substring(CALL.length()));
                contract.facts.add(new TreeSet<>());
            } else if (!line.startsWith("#")) {
                contract.facts.get(contract.facts.size() - 1).addAll(List.of(line.split(" ")));
            }
        }
        return contract;
    }

    /** Returns the path and the type of each value, as in {@code .runs[].id:number}. */
    static Set<String> keysOf(JsonNode json) {
        Set<String> keys = new TreeSet<>();
        addKeys(json, "", keys);
        return keys;
    }

    /** Returns the first group of each match. */
    static Set<String> found(String pattern, String text) {
        return new TreeSet<>(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList());
    }

    /** Also leaves today's facts in {@code target}, in the form that the next release's contract takes. */
    void isKeptBy(List<Set<String>> answers) throws IOException {
        List<String> today = new ArrayList<>(Files.readAllLines(file).subList(0, 1));
        SoftAssertions softly = new SoftAssertions();
        softly.assertThat(answers).hasSameSizeAs(calls);
        for (int call = 0; call < answers.size(); call++) {
            today.add(CALL + calls.get(call));
            today.add(String.join(" ", answers.get(call))
                    .replaceAll("(.{1,120})( |$)", "$1\n")
                    .strip());
            softly.assertThat(facts.get(call)).as(calls.get(call)).isNotEmpty().isSubsetOf(answers.get(call));
        }
        Files.write(ProcessTest.ROOT.resolve("run/process-tests/target").resolve(file.getFileName()), today);
        softly.assertAll();
    }

    private static void addKeys(JsonNode json, String path, Set<String> keys) {
        if (!path.isEmpty()) {
            keys.add(path + ":" + json.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        if (json.isArray()) {
            json.forEach(item -> addKeys(item, path + "[]", keys));
        }
        json.properties().forEach(entry -> addKeys(entry.getValue(), path + "." + entry.getKey(), keys));
    }
}
