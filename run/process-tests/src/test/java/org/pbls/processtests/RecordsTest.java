package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Scores the timetables of {@code instances/records} against the public files. */
class RecordsTest extends ProcessTest {
    private static final Path RECORDS = ROOT.resolve("instances/records");

    /** The timetable, its penalty or unplaced events, the best published, and the instance that its command solves. */
    private static final Pattern ROW = Pattern.compile("\\| `(\\S+)` \\| (\\d+) \\| (\\d+) \\| `run/pbls bench (\\S+)");

    @Test
    void eachIsValidHasItsScoreAndBeatsEveryPublishedResult() throws Exception {
        Path benchmarks = shared("benchmarks");
        List<MatchResult> rows = ROW.matcher(Files.readString(RECORDS.resolve("README.md")))
                .results()
                .toList();
        assertThat(rows.stream().map(row -> row.group(1)))
                .isNotEmpty()
                .containsExactlyInAnyOrder(RECORDS.toFile().list((folder, name) -> !name.endsWith(".md")));

        String script = rows.stream()
                .map(row -> "validate %1$s '%2$s' --json\ndescribe %1$s --json\n"
                        .formatted(row.group(4), RECORDS.resolve(row.group(1))))
                .collect(Collectors.joining("", "cd '" + benchmarks + "'\n", ""));
        List<JsonNode> answers = pbls("-c", script).exits(0).jsonLines();

        for (int i = 0; i < rows.size(); i++) {
            JsonNode score = answers.get(2 * i);
            int published = answers.get(2 * i + 1).at("/published/results").findValues("best").stream()
                    .filter(JsonNode::isNumber)
                    .mapToInt(JsonNode::asInt)
                    .min()
                    .orElseThrow();
            MatchResult row = rows.get(i);
            String measure = answers.get(2 * i + 1).at("/published/measure").asText();
            assertThat(score.get("hardViolations").asInt()).as(row.group(1)).isZero();
            if (measure.equals("penalty")) {
                assertThat(score.get("unplaced").asInt()).as(row.group(1)).isZero();
            }
            assertThat(score.get(measure).asInt())
                    .as(row.group(1))
                    .isEqualTo(Integer.parseInt(row.group(2)))
                    .isLessThan(published);
            assertThat(published).as(row.group(1)).isEqualTo(Integer.parseInt(row.group(3)));
        }
    }
}
