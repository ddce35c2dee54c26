package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The field's standard methods, built as a researcher would build them: with plain Maven, against the archive alone. */
@Tag("long")
class StandardMethodsTest extends ProcessTest {
    @Test
    void aBanditLearnsToShunABarrenNeighbourhoodThatJoinsItsRun() throws Exception {
        OutsideProject project =
                OutsideProject.plugin(this, "bandit", OUTSIDE.resolve("Bandit.java"), OUTSIDE.resolve("Barren.java"));
        project.deploy();

        Child shell = project.pbls("-c", """
                submit '%s' --search bandit --neighbourhoods ns1,ns2 --endless --threads 1
                until { (new java.io.File learnt) exists } { sleep 1 }
                swap 1 --add barren
                until { (new java.io.File relearnt) exists } { sleep 1 }
                status 1
                cancel 1""".formatted(LARGE));
        shell.awaitErr("pulls: ns1=");
        Files.createFile(work.resolve("learnt"));
        shell.awaitErr(" barren=");
        Files.createFile(work.resolve("relearnt"));

        List<Map<String, Long>> reports = shell.exits(0)
                .err()
                .lines()
                .filter(line -> line.startsWith("pulls: "))
                .map(StandardMethodsTest::pulls)
                .toList();
        assertThat(reports).hasSize(2);
        assertThat(reports.get(0)).containsOnlyKeys("ns1", "ns2");
        assertThat(reports.get(1)).containsOnlyKeys("ns1", "ns2", "barren");
        // Of 50,000. By its own weight, it would have had over 45,000.
        assertThat(reports.get(1).get("barren")).isBetween(500L, 5_000L);
        assertThat(shell.out() + shell.err()).contains("running").doesNotContain("set aside");
    }

    @Test
    void aMemeticControllerBuildsRepairsAndAnnealsItsMembers() throws Exception {
        OutsideProject project = OutsideProject.plugin(this, "memetic", OUTSIDE.resolve("Memetic.java"));
        project.deploy();
        assertThat(project.pbls("components", "--json").exits(0).out()).contains("\"choices\":[\"events\",\"halves\"]");

        String options = "--controller memetic --set memetic.crossover=halves --search annealing"
                + " --moves 400k --threads 1 --json";
        Child solve = project.pbls("-c", "solve '" + ROOT.resolve("instances/pbls-medium.tim") + "' " + options)
                .exits(0);
        List<JsonNode> made = solve.err()
                .lines()
                .filter(line -> line.startsWith("{"))
                .map(Child::parse)
                .toList();
        // Each takes 30,000 moves to improve, and up to 20,000 to build.
        assertThat(made).hasSizeBetween(7, 13).allSatisfy(member -> {
            assertThat(member.get("leftOut").asInt()).isPositive();
            assertThat(member.get("stillOut").asInt()).isZero();
            assertThat(member.get("improved").asLong())
                    .isLessThan(member.get("built").asLong());
            assertThat(member.get("penalty").asInt())
                    .isGreaterThanOrEqualTo(solve.json().get("penalty").asInt());
        });
        assertThat(made.subList(3, made.size()))
                .as("children keep some of what they inherit")
                .allMatch(child -> child.get("leftOut").asInt()
                        < made.get(0).get("leftOut").asInt());
        assertThat(solve.json().has("faults")).isFalse();
    }

    private static Map<String, Long> pulls(String line) {
        return Pattern.compile("(\\w+)=(\\d+)")
                .matcher(line)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> Long.valueOf(found.group(2))));
    }
}
