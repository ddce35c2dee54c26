package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Against a real Slurm of one node, such as the one that .ci/slurm starts. */
class SlurmTest extends ProcessTest {
    private static final String FOLDER = "=my \"runs\" <a&b>_$(x)";
    private static final String NAME = "=it's <b>&_ $(touch x)";

    @BeforeEach
    void needsSlurm() throws Exception {
        boolean there = start("sh", "-c", "timeout 20 sinfo --noheader --format=%D")
                .ended()
                .out()
                .equals("1\n");
        if (!there) {
            System.err.println(
                    "SlurmTest is skipped: there is no one-node Slurm here. As root, .ci/slurm mvn verify starts one.");
        }
        assumeTrue(there, "there is no one-node Slurm here");
        DeployTest.writeNeighbourhood(Files.createDirectory(work.resolve("deploy")), "mine", "");
    }

    @Test
    void anArrayGivesTheLocalResultsAlsoAfterATaskIsCancelled() throws Exception {
        bench("local").exits(0);
        Matcher submitted = Pattern.compile("Submitted 6 runs as job (\\d+), an array of (\\d) tasks")
                .matcher(bench(FOLDER, "--slurm", "--detach", "--sbatch=--hold --comment='two words'")
                        .exits(0)
                        .err());
        assertThat(submitted.find()).isTrue();
        String job = submitted.group(1);
        int runsOfTask = 6 / Integer.parseInt(submitted.group(2));
        assertThat(start("squeue", "--noheader", "--format=%k", "--jobs=" + job)
                        .exits(0)
                        .out())
                .contains("two words");

        start("scancel", job + "_1").exits(0);
        Child again = bench(FOLDER, "--slurm").awaitErr("Submitted");
        // The tasks must use their own copy.
        Files.delete(work.resolve("deploy/mine.jar"));
        start("scontrol", "release", job).ended();

        assertThat(again.exits(0).err()).contains("Submitted " + runsOfTask + " run");
        assertThat(Experiments.timetables(work.resolve(FOLDER)))
                .hasSize(6)
                .isEqualTo(Experiments.timetables(work.resolve("local")));
        try (Stream<Path> files = Files.walk(work)) {
            assertThat(files.filter(file -> file.endsWith("task.sh")))
                    .hasSize(2)
                    .allSatisfy(script -> assertThat(script).content().doesNotContain("touch", "a&b"));
        }
    }

    @Test
    void cancelEndsRunningTasksAndStoresNoFailure() throws Exception {
        Child watching = pbls("bench", LARGE, "--seeds", 1, "--time", "1h", "--out", "e", "--slurm")
                .awaitErr("Submitted");
        Child.await("the task to start", () -> logOfFirstTask().contains("0/1 runs"));

        assertThat(pbls("bench", "--out", "e", "--cancel").exits(0).err()).contains("Cancelled 1 task.");
        assertThat(watching.exits(3).out()).contains("it lacks 1 run", "resubmits");
    }

    @Test
    @Tag("long")
    void anExperimentGrowsWhileItsTasksAreQueued() throws Exception {
        Matcher job = Pattern.compile("as job (\\d+)")
                .matcher(pbls(
                                "bench",
                                SMALL,
                                "--seeds",
                                1,
                                "--moves",
                                "1k",
                                "--out",
                                "e",
                                "--slurm",
                                "--detach",
                                "--sbatch=--hold")
                        .exits(0)
                        .err());
        assertThat(job.find()).isTrue();
        DeployTest.writeNeighbourhood(work.resolve("deploy"), "later", "");

        Child grown = pbls(
                        "bench",
                        "--out",
                        "e",
                        "--seeds",
                        2,
                        "--moves",
                        "1k",
                        "--line-up",
                        "best:",
                        "--line-up",
                        "new: --neighbourhoods later,ns1",
                        "--slurm",
                        "--tasks",
                        1)
                .awaitErr("Submitted 3 runs");
        start("scontrol", "release", job.group(1)).exits(0);

        grown.exits(0);
        assertThat(Experiments.timetables(work.resolve("e"))).hasSize(4);
    }

    @Test
    @Tag("long")
    void tasksAreCutToThePartitionsLimitAndOnesThatCannotStartSayWhy() throws Exception {
        assumeTrue(
                start("scontrol", "show", "partition", "brief").ended().out().contains("MaxTime=00:01:00"),
                "there is no partition of one minute");
        Object[] bench = {"bench", SMALL, "--seeds", 4, "--time", "20s", "--out", "e", "--slurm", "--sbatch=-p brief"};

        Child stuck = pbls(
                Stream.concat(Stream.of(bench), Stream.of("--sbatch=--time=2")).toArray());
        // Slurm gives either reason, by which of its schedulers looked last.
        assertThat(stuck.exits(3).err())
                .containsPattern("will not start 1 queued task \\(Partition(TimeLimit|Config)\\)");
        assertThat(stuck.out()).doesNotContain("lost");
        pbls("bench", "--out", "e", "--cancel").exits(0);

        assertThat(pbls(bench).exits(0).err().lines().filter(line -> line.endsWith("an array of 2 tasks")))
                .hasSize(2);
        assertThat(pbls("bench", SMALL, "--time", "1m", "--out", "f", "--slurm", "--sbatch=-p brief")
                        .exits(2)
                        .err())
                .contains("the partition's limit of 1 minute");
    }

    private String logOfFirstTask() {
        try {
            return Files.readString(
                    work.resolve("e/slurm").toFile().listFiles()[0].toPath().resolve("task0.log"));
        } catch (IOException notYet) {
            return "";
        }
    }

    private Child bench(String out, String... more) throws IOException {
        Stream<Object> common = Stream.of(
                "bench",
                LARGE,
                "--seeds",
                3,
                "--moves",
                "5k",
                "--line-up",
                "a:",
                "--line-up",
                NAME + ": --neighbourhoods mine,ns1",
                "--out",
                out);
        return pbls(Stream.concat(common, Stream.of(more)).toArray());
    }
}
