package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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
    void anExperimentGrowsBySeedsInstancesAndLineUpsAndRepeatsNoRun() throws IOException {
        gogo.run("generate --shape small --out a.tim; generate --shape small --seed 2 --out b.tim");
        assertThat(runsOf("bench a.tim --seeds 1 --moves 1k --line-up x: --out e"))
                .containsExactly("a, x, seed 1");

        assertThat(runsOf("bench --out e --seeds 2")).containsExactly("a, x, seed 2");
        assertThat(runsOf("bench b.tim a.tim --out e")).containsExactly("b, x, seed 1", "b, x, seed 2");
        String all = "bench a.tim b.tim --seeds 2 --moves 1k --line-up 'y: --search arda' --line-up x: --out ";
        assertThat(runsOf(all + "e")).hasSize(4).allMatch(run -> run.contains(", y, "));
        assertThat(runsOf(all + "whole")).hasSize(8);
        assertThat(temp.resolve("e/runs/2-y/2-b.tim/seed2.sln"))
                .hasSameBinaryContentAs(temp.resolve("whole/runs/1-y/2-b.tim/seed2.sln"));

        String described = Files.readString(temp.resolve("e/experiment.json"));
        assertThat(runsOf("bench b.tim --seeds 1 --moves 1k --line-up x: --out e"))
                .isEmpty();
        assertThat(temp.resolve("e/experiment.json")).hasContent(described);
        assertThat(gogo.run("report e").figures()).containsEntry("finished", true);
        assertThat(temp.resolve("e/tables/runs.csv")).content().hasLineCount(9);
    }

    @Test
    void shardsWithFoldersOfTheirOwnShareOutOnlyWhatIsAdded() {
        for (int shard = 1; shard <= 2; shard++) {
            String bench = "bench $medium --moves 1k --out e" + shard + " --shard " + shard + "/2 --seeds ";

            assertThat(runsOf(bench + 2)).containsExactly("pbls-medium, best, seed " + shard);
            assertThat(runsOf(bench + 4)).containsExactly("pbls-medium, best, seed " + (2 + shard));
        }
    }

    @Test
    void anInstanceIsKnownAgainWhenAnotherTakesItsFileName() throws IOException {
        Files.createDirectory(temp.resolve("d"));
        gogo.run("generate --shape small --out a.tim; generate --shape small --seed 2 --out d/a.tim");
        runsOf("bench a.tim --seeds 1 --moves 1k --out e");

        assertThat(runsOf("bench a.tim d/a.tim --out e"))
                .singleElement()
                .asString()
                .contains("d/a, ");
        assertThat(runsOf("bench d/a.tim --out e")).isEmpty();
    }

    @Test
    void whatWouldNotCompareIsNotAdded() throws IOException {
        gogo.run(BENCH).figures();
        String described = Files.readString(temp.resolve("e/experiment.json"));

        assertThat(gogo.run("bench --out e --moves 6k --line-up new:").refusal())
                .contains("line-up best has --moves 5000 --threads 1", "a line-up new with --moves 6000");
        assertThat(gogo.run("bench --out e --moves 5k --threads 2 --line-up new:")
                        .refusal())
                .contains("a line-up new with --moves 5000 --threads 2");
        assertThat(gogo.run("bench --out e --seed 4").refusal()).contains("4 to 5 would leave a gap beside 1 to 2");
        assertThat(gogo.run("bench --out e --seeds 3 --rule isolated").refusal())
                .contains("the added rules");
        assertThat(gogo.run(BENCH + "--set annealing.cooling=3 --mix-builds").refusal())
                .contains("best, settings: was");
        assertThat(temp.resolve("e/experiment.json")).hasContent(described);
        assertThat(runsOf(BENCH + "--line-up best: --line-up 'longer: --moves 6k'"))
                .hasSize(2);
    }

    @Test
    void aChangedExperimentIsRefusedWithTheDifference() {
        gogo.run("generate --shape small --out a.tim; bench a.tim --seeds 1 --moves 1k --out e")
                .figures();

        assertThat(gogo.run("bench a.tim --seeds 2 --time 1s --search arda --out e")
                        .refusal())
                .contains("moves: was 1000, is now not set", "search: was annealing, is now arda");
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
    void aFolderOfVersion1OpensAndGrows() throws IOException {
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

        assertThat(runsOf("bench e/instances/1-tiny.tim --out whole --seeds 1 --moves 2k"))
                .hasSize(1);
        assertThat(temp.resolve("whole/experiment.json")).content().contains("414fae9d85e5f90a8479e3133a838bc1");
        assertThat(gogo.run("bench --out e").figures()).containsEntry("finished", true);
        assertThat(gogo.run("report e").out()).doesNotContain("more than one build");
        String wider = "bench --out e --moves 2k --line-up 'new: --search arda'";
        assertThat(gogo.run(wider).refusal()).contains("org.pbls.engine: was that of release 1", "--mix-builds");
        assertThat(runsOf(wider + " --mix-builds")).containsExactly("tiny, new, seed 1", "tiny, new, seed 2");
        assertThat(gogo.run("report e").out()).contains("more than one build of org.pbls.engine, org.pbls.model.");
        assertThat(gogo.run("bench --out e --seeds 3").refusal())
                .contains("the bundle of annealing: was", "--mix-builds");
        assertThat(runsOf("bench --out e --seeds 3 --mix-builds")).hasSize(3).allMatch(run -> run.endsWith("seed 3"));
        assertThat(gogo.run("report e").out()).contains("more than one build of annealing");
        assertThat(temp.resolve("e/runs/1-best/1-tiny.tim/seed1.json"))
                .hasSameBinaryContentAs(fixture.resolve("runs/1-best/1-tiny.tim/seed1.json"));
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
        assertThat(gogo.run("bench --out typo").refusal()).contains("typo holds no experiment");
    }

    /** Returns the runs that a command made. */
    private List<String> runsOf(String command) {
        Gogo.Outcome outcome = gogo.run(command);
        assertThat(outcome.exitCode()).as(outcome.err()).isIn(0, 3);
        return Pattern.compile("] (.*, seed \\d+):")
                .matcher(outcome.err())
                .results()
                .map(found -> found.group(1))
                .sorted()
                .toList();
    }
}
