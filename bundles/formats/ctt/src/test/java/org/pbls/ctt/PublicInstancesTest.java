package org.pbls.ctt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.api.Parameters;
import org.pbls.greedytabu.GreedyTabu;
import org.pbls.io.json.Figures;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.testkit.PlainWorkspace;

/** Needs the public instances and their checker beside the checkout, and is skipped without them. */
class PublicInstancesTest {
    @ParameterizedTest
    @ValueSource(strings = {"comp01", "comp04", "comp11"})
    void theIndependentCheckerAgreesOnEachPartOfThePenalty(String name, @TempDir Path temp) throws Exception {
        Instance instance = read(name);
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(instance), 5_000);
        new GreedyTabu().build(workspace, Parameters.DEFAULTS);
        Path copy = temp.resolve("a.ctt");
        Path sol = temp.resolve("a.sol");
        try (OutputStream ctt = Files.newOutputStream(copy);
                OutputStream out = Files.newOutputStream(sol)) {
            new CttFormat().write(instance, ctt, note -> {});
            new SolFormat().write(instance, workspace.timetable().snapshot(), out);
        }
        Score score = Score.of(instance, new SolFormat().read(instance, sol, note -> {}));

        assertThat(score.feasible()).isTrue();
        for (Path ctt : List.of(file(name), copy)) {
            Process checker =
                    new ProcessBuilder(shared("tools/check-ctt").toString(), ctt.toString(), sol.toString()).start();
            Figures theirs = Figures.parse(new String(checker.getInputStream().readAllBytes(), UTF_8));
            assertThat(checker.waitFor()).isZero();
            assertThat(score.penalty()).isEqualTo(theirs.number("penalty").intValue());
            Map.of(
                            "fit",
                            "roomCapacity",
                            "min-days",
                            "minWorkingDays",
                            "isolated",
                            "isolatedLectures",
                            "same-room",
                            "roomStability")
                    .forEach((rule, key) -> assertThat(score.rules())
                            .containsEntry(rule, theirs.number(key).intValue()));
        }
    }

    @ParameterizedTest
    @CsvSource({"erlangen2012_2, 930, 132, 3691, 30", "UUMCAS_A131, 2298, 32, 172, 90"})
    void theLargeOnesAreRead(String name, int events, int rooms, int groups, int slots) throws IOException {
        Instance instance = read(name);

        assertThat(List.of(
                        instance.events(), instance.rooms(), instance.groups().count(), instance.slots()))
                .containsExactly(events, rooms, groups, slots);
    }

    private static Instance read(String name) throws IOException {
        return CttFormatTest.bound(new CttFormat().read(file(name), note -> {}));
    }

    private static Path file(String name) {
        return shared("benchmarks/cbctt/" + name + ".ctt");
    }

    private static Path shared(String path) {
        Path file = Path.of(System.getProperty("pbls.root"))
                .resolveSibling("shared")
                .resolve(path);
        assumeTrue(Files.exists(file), "../shared/" + path + " is absent: the public benchmarks are not ours to ship");
        return file;
    }
}
