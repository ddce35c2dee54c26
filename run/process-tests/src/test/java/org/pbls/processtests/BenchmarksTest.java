package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Against the public instances, the competitions' validators and an independent scorer. */
class BenchmarksTest extends ProcessTest {
    @Test
    void validateReproducesTheCompetitionsValidators() throws Exception {
        Path benchmarks = shared("benchmarks");
        List<String[]> table = Files.readAllLines(benchmarks.resolve("scored/expected.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        List<String[]> rows = table.subList(1, table.size());
        String script = rows.stream()
                .map(row -> "validate " + row[0] + " " + row[1] + " --json\n")
                .collect(Collectors.joining("", "cd '" + benchmarks + "'\n", "exit 0"));
        List<JsonNode> scores = pbls("-c", script).exits(0).jsonLines();
        assertThat(scores).isNotEmpty().hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            boolean valid = Boolean.parseBoolean(row[2]);
            assertThat(scores.get(i).get("hardViolations").asInt() == 0)
                    .as(row[1])
                    .isEqualTo(valid);
            for (int column = 3; valid && column < row.length; column++) {
                String key = table.get(0)[column];
                assertThat(scores.get(i).get(key).asText())
                        .as(row[1] + " " + key)
                        .isEqualTo(row[column]);
            }
        }
    }

    @Test
    void theIndependentScorerAgreesWithSolveInA128MbHeap() throws Exception {
        Path checker = shared("tools/check-timetable");
        installed("python3");
        environment.put("JAVA_OPTS", "-Xmx128m");
        for (String name : List.of("socha/large", "itc2007/comp-2007-2-4")) {
            Path instance = shared("benchmarks/" + name + ".tim");
            Child solve = pbls("solve", instance, "--moves", "200k", "--threads", 1, "--out", "a.sln", "--json");
            Child check = start(
                    "python3",
                    checker,
                    instance,
                    solve.ended().json().get("out").asText());
            check.exits(solve.process().exitValue());
            assertThat(solve.json().properties()).containsAll(check.json().properties());
        }
    }

    @Test
    void theCatalogueKnowsEveryPublicInstance() throws Exception {
        List<Path> files;
        try (Stream<Path> all = Files.walk(shared("benchmarks").toRealPath())) {
            files = all.filter(file -> file.getFileName().toString().matches(".*\\.tim|comp\\d+\\.ctt"))
                    .toList();
        }
        String script =
                files.stream().map(file -> "describe '" + file + "' --json").collect(Collectors.joining("\n"));
        assertThat(pbls("-c", script).exits(0).jsonLines())
                .isNotEmpty()
                .extracting(json -> json.at("/published/name").asText())
                .isEqualTo(files.stream()
                        .map(file -> file.getFileName().toString().replaceFirst("\\.\\w+$", ""))
                        .toList());
    }

    @Test
    void solveRecognisesAPublicInstanceUnderAnyNameAndEncoding() throws Exception {
        String values = Files.readString(shared("benchmarks/socha/medium1.tim")).replaceAll("\\s+", "\t");
        Files.writeString(work.resolve("mine.txt"), values, StandardCharsets.UTF_16);
        assertThat(pbls("solve", "mine.txt", "--moves", "50k").exits(0).out())
                .contains("socha/medium1")
                .containsPattern("\\(PB-LS\\) +41 +52.75 +[\\d.]+ (worse|better)");
    }
}
