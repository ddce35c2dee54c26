package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.solver.RunEvent;
import org.pbls.model.Score;

class FaultsTest extends LiveRunTest {
    @Test
    void jarsThatAreOfNoUseAreNamedWithTheCauseAndTheRunGoesOn() throws Exception {
        submit("--neighbourhoods all");
        PluginJar jar = PluginJar.neighbourhood("late", PluginJar.MOVES, temp);
        byte[] whole = jar.bytes();
        Files.write(DEPLOY.resolve("late.jar"), Arrays.copyOf(whole, whole.length / 2));
        Files.writeString(DEPLOY.resolve("text.jar"), "some text");
        write("plain", jar.with("Bundle-SymbolicName", null));
        write("needy", jar.with("Bundle-SymbolicName", "example.needy").with("Import-Package", "org.example.missing"));
        write(
                "future",
                jar.with("Bundle-SymbolicName", "example.future")
                        .with("Import-Package", "org.pbls.api;version=\"[2.0,3)\""));
        write(
                "new java",
                jar.with("Bundle-SymbolicName", "example.java")
                        .with("Import-Package", null)
                        .with("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""));
        write(
                "broken",
                PluginJar.neighbourhood(
                        "broken", PluginJar.MOVES, "public Plug() { throw new Error(\"no luck\"); }", temp));
        List<String> expected = List.of(
                "late.jar is not in use: it is half copied",
                "text.jar is not in use: it is no jar",
                "plain.jar is not in use: it is no bundle",
                "needy.jar is not in use: it cannot resolve: no bundle exports the package org.example.missing",
                "future.jar is not in use: it was built for another API version, org.pbls.api 2.0",
                "new java.jar is not in use: it needs Java 99",
                "broken.jar is not in use: example.Plug cannot be created: java.lang.Error: no luck");

        eventually(
                "each problem",
                () -> expected.stream().allMatch(gogo.run("components").out()::contains));
        assertThat((List<?>) gogo.run("components").figures().get("problems")).hasSameSizeAs(expected);
        assertGoesOn();

        Files.write(DEPLOY.resolve("late.jar"), whole);
        eventually("the jar to load once whole", () -> !named("late").isEmpty());
        assertThat(gogo.run("components").out()).doesNotContain("late.jar");
    }

    @Test
    void ofTwoComponentsWithOneNameTheLaterIsUsedAndBothAreShown() throws Exception {
        submit("");
        write("rival", PluginJar.neighbourhood("ns1", PluginJar.NOTHING, temp));
        eventually("the rival", () -> events(RunEvent.Kind.SWAP).size() == 2);

        assertThat(gogo.run("components").out())
                .containsPattern("ns1 +neighbourhood +example.ns1 1.0.0 +An example")
                .containsPattern("ns1 +neighbourhood +org.pbls.ns1 1.0.0 +\\(not used");
        Files.delete(DEPLOY.resolve("rival.jar"));
        eventually(
                "the built-in one to return", () -> events(RunEvent.Kind.SWAP).size() == 4);
        assertThat(events(RunEvent.Kind.SWAP))
                .containsSubsequence(
                        "neighbourhood ns1 (example.ns1 1.0.0) joined",
                        "neighbourhood ns1 (org.pbls.ns1 1.0.0) joined");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            throw new IllegalStateException("oops");                  | threw IllegalStateException: oops at example.Plug
            return deep(0) > 0;                                       | threw StackOverflowError at example.Plug.deep
            return new long[Integer.MAX_VALUE].length > 0;            | threw OutOfMemoryError
            while (!Thread.interrupted()) { } return false;           | hung for 2.0 s at example.Plug
            move.toSlot(0, 1).toSlot(0, 2); return true;              | malformed moves, the first with event 0 appears twice
            while (true) { move.out(1); }                             | more steps than there can be events
            """)
    void aFaultyNeighbourhoodIsSetAsideByName(String body, String complaint) throws Exception {
        String deep = "static int deep(int n) { return deep(n + 1) + 1; }";
        deploy("bad", PluginJar.neighbourhood("bad", body, deep, temp));

        assertSetAside("--add bad", "neighbourhood bad (example.bad 1.0.0)", complaint);
    }

    @Test
    void aFaultyLocalSearchIsSetAsideAndAnotherStandsIn() throws Exception {
        deploy("rash", PluginJar.search("rash", "workspace.attempt(99, 0);", temp));

        assertSetAside("--search rash", "local search rash (example.rash 1.0.0)", "IndexOutOfBoundsException");
    }

    @Test
    void probeShowsTheFirstOffendingMove() throws Exception {
        deploy(
                "sloppy",
                PluginJar.neighbourhood("sloppy", "move.toSlot(1, (int) (Math.random() * 46)); return true;", temp));

        Gogo.Outcome sloppy = gogo.run("probe sloppy $small --time 10ms");

        assertThat(sloppy.exitCode()).isEqualTo(3);
        assertThat(sloppy.out()).contains("is malformed: slot 45 is not 0 to 44", "depends on more than its seed");
        assertThat(gogo.run("probe ns4 $small --time 10ms").out()).contains("ns4 has no faults");
        assertThat(gogo.run("probe slopy $small").refusal()).contains("nearest: sloppy");
    }

    private void assertSetAside(String swap, String name, String complaint) {
        submit("--set engine.hangSeconds=2");
        Score before = run.best().score();

        on("swap RUN " + swap).figures();

        eventually("the fault", () -> !events(RunEvent.Kind.FAULT).isEmpty());
        assertGoesOn();
        assertThat(events(RunEvent.Kind.FAULT))
                .singleElement()
                .asString()
                .startsWith(name + " was set aside")
                .contains(complaint);
        assertThat(on("status RUN").out()).contains(name + " was set aside");
        assertThat(run.best().score()).isLessThanOrEqualTo(before);
    }

    private static void write(String name, PluginJar jar) throws IOException {
        Files.write(DEPLOY.resolve(name + ".jar"), jar.bytes());
    }
}
