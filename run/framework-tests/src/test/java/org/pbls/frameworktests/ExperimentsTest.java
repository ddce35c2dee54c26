package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

class ExperimentsTest extends ShellTest {
    private static final String BENCH = "bench $medium --seeds 2 --moves 5k --out e ";

    @Test
    void aRunIsStoredWithAllThatIsNeededToRepeatIt() throws IOException {
        gogo.run(BENCH + "--set annealing.cooling=3").figures();
        Path stored = temp.resolve("e/runs/1-best/1-pbls-medium.tim/seed2.json");
        gogo.run("solve $medium --seed 2 --moves 5k --threads 1 --set annealing.cooling=3 --out own.sln");

        assertThat(stored.resolveSibling("seed2.sln")).hasSameBinaryContentAs(temp.resolve("own.sln"));
        assertThat(stored)
                .content()
                .contains(
                        "\"version\":2",
                        "\"annealing.cooling\":\"3\"",
                        "\"ejection.depth\":\"3\"",
                        "\"cpu\":\"",
                        "\"trace\":[{")
                .contains(
                        "\"kempe\":\"org.pbls.kempe 1.0.0 (", Runtime.version().toString());
    }

    @Test
    void shardsAddUpToTheWholeAndNothingIsRunTwice() {
        String first = gogo.run(BENCH + "--shard 1/2").err();
        String second = gogo.run("bench --out e --shard 2/2").err();

        assertThat(first).contains("seed 1:").doesNotContain("seed 2:");
        assertThat(second).contains("seed 2:").doesNotContain("seed 1:");
        assertThat(gogo.run(BENCH).err()).contains("2/2 runs").doesNotContain("seed");
    }

    @Test
    void aChangedExperimentIsRefusedWithTheDifference() {
        gogo.run("generate --shape small --out a.tim; bench a.tim --seeds 1 --moves 1k --out e")
                .figures();

        assertThat(gogo.run("bench a.tim --seeds 2 --time 1s --search arda --out e")
                        .refusal())
                .contains(
                        "seeds: was 1, is now 2",
                        "moves: was 1000, is now not set",
                        "search: was annealing, is now arda");
        gogo.run("generate --shape small --seed 2 --out a.tim");
        assertThat(gogo.run("bench a.tim --seeds 1 --moves 1k --out e").refusal())
                .contains("the content of a: was");
    }

    @Test
    void aPluginThatThrowsFailsItsRunsAndARebuiltOneIsAnotherExperiment() throws Exception {
        BundleContext context = FrameworkUtil.getBundle(getClass()).getBundleContext();
        byte[] faulty = PluginJar.neighbourhood("mine", "throw new IllegalStateException(\"oops\");", temp)
                .bytes();
        Bundle bundle = context.installBundle("mine.jar", new ByteArrayInputStream(faulty));
        try {
            bundle.start();
            Gogo.Outcome outcome = gogo.run(BENCH + "--neighbourhoods mine,ejection");
            bundle.update(new ByteArrayInputStream(
                    PluginJar.neighbourhood("mine", PluginJar.MOVES, temp).bytes()));

            assertThat(outcome.exitCode()).isEqualTo(3);
            assertThat(outcome.out()).contains("2 runs failed.");
            assertThat(outcome.err()).contains("failed: neighbourhood mine", "oops");
            assertThat(gogo.run("bench --out e --retry").refusal()).contains("the bundle of mine: was");
        } finally {
            bundle.uninstall();
        }
    }

    @Test
    void outsideProgramsAreScoredByUsAndStoppedAtTheirLimit() throws IOException {
        gogo.run("generate --shape small --out 'a $(b).tim' --solution good.sln");
        Files.writeString(temp.resolve("bad.sln"), "0 0\n".repeat(100));
        Files.writeString(
                temp.resolve("slow.sh"), "test -f \"$1\" && cp good.sln \"$2\"; sleep 100 & echo $! >pid; wait");
        Files.writeString(temp.resolve("e.ini"), """
                instances = "a $(b).tim"
                seeds = 1
                time = 1s
                [slow]
                program = sh slow.sh {instance} {output}
                [invalid]
                program = env IN={instance} cp bad.sln {output}
                [silent]
                program = echo {instance} {output} {seconds} {seed} ; $HOME
                [absent]
                program = no-such-program {instance} {output}
                """);

        Gogo.Outcome outcome = gogo.run("bench --file e.ini --grace 1s --out e");

        assertThat(outcome.err())
                .contains("slow, seed 1: penalty 0", "hard violations", "wrote no timetable", "no-such-program");
        assertThat(outcome.out()).contains("3 runs failed.");
        assertThat(temp.resolve("e/runs/1-slow/1-a_b_.tim/seed1.json"))
                .content()
                .contains("stopped at its limit");
        assertThat(temp.resolve("e/runs/3-silent/1-a_b_.tim/seed1.log"))
                .content()
                .endsWith(" 1 1 ; $HOME\n");
        long child = Long.parseLong(Files.readString(temp.resolve("pid")).strip());
        assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command()))
                .isEmpty();
        assertThat(gogo.run("bench --out e --retry").err())
                .contains("absent, seed 1")
                .doesNotContain("slow, seed 1");
    }

    @Test
    void rulesAreStoredWithTheExperimentAndHoldForShardsAndPrograms() throws IOException {
        gogo.run("generate --shape small --out a.tim --solution good.sln");
        Files.writeString(temp.resolve("e.ini"), """
                instances = a.tim
                seeds = 2
                rule = min-days:for=E0,value=2,required
                [ours]
                moves = 5k
                [theirs]
                time = 20s
                program = env IN={instance} cp good.sln {output}
                """);
        gogo.run("bench --file e.ini --rule isolated --out e --shard 1/2");

        Gogo.Outcome rest = gogo.run("bench --out e");

        assertThat(rest.exitCode()).isEqualTo(3);
        assertThat(rest.out())
                .contains("4 runs broke required rules", "min-days, isolated")
                .doesNotContain("runs failed", "unplaced");
        assertThat(temp.resolve("e/experiment.json")).content().contains("\"isolated\":\"org.pbls.");
        assertThat(gogo.run("bench --file e.ini --out e").refusal()).contains("the added rules: was");
        gogo.run("report e");
        assertThat(temp.resolve("e/tables/rules.csv")).content().contains("min-days (required), isolated (weight 1)");
        assertThat(temp.resolve("e/tables/runs.csv")).content().contains("Broken required rules,Rule min-days");
    }

    @Test
    void aFolderOfVersion1Opens() throws IOException {
        Path fixture = Gogo.ROOT.resolve("run/framework-tests/src/test/fixtures/experiment-1");
        try (Stream<Path> files = Files.walk(fixture)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file, temp.resolve("e").resolve(fixture.relativize(file).toString()));
            }
        }

        assertThat(gogo.run("report e").figures()).containsEntry("finished", true);
        assertThat(temp.resolve("e/tables/runs.csv")).content().hasLineCount(5).contains("tiny,paper,2,done,");
        assertThat(temp.resolve("e/report.html")).content().contains("<svg", "ejection");
    }

    @Test
    void aDamagedOrLaterFolderIsRefusedByName() throws IOException {
        gogo.run(BENCH);
        Path run = temp.resolve("e/runs/1-best/1-pbls-medium.tim/seed1.json");
        String whole = Files.readString(run);

        Files.writeString(run, whole.substring(0, 100));
        assertThat(gogo.run("report e").refusal()).contains("seed1.json is damaged");
        Files.writeString(run, whole.replace("\"version\":2", "\"version\":3"));
        assertThat(gogo.run("report e").refusal()).contains("seed1.json was written by a later pbls");
        assertThat(gogo.run("report .").refusal()).contains("holds no experiment");
    }
}
