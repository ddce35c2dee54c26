package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Slurm's commands are stand-ins here, as several clusters would need its database. Each has a file as its queue. */
@Tag("long")
class OtherClusterTest extends ProcessTest {
    private static final String STAND_IN = """
            #!/bin/sh
            command=${0##*/}
            cluster=${SLURM_CLUSTERS:-}
            [ "$command" != sbatch ] || cluster=${cluster:-${SBATCH_CLUSTERS:-}}
            while [ $# -gt 0 ]; do
                case $1 in
                -M) cluster=$2; shift ;;
                --clusters=*) cluster=${1#*=} ;;
                --job-name=* | --name=*) name=${1#*=} ;;
                --array=*) last=${1#*=0-} ;;
                esac
                shift
            done
            [ "$command" != sbatch ] || cluster=${cluster##*,}
            queue=queue-${cluster:-local}
            case $command in
            sbatch) [ "$cluster" != closed ] || { echo 'no jobs today'; exit 1; }
                seq 0 "$last" | sed "s/.*/$name & PENDING Priority/" >>"$queue"; echo "7${cluster:+;$cluster}" ;;
            squeue) [ ! -f "$queue" ] || cat "$queue" ;;
            scancel) sed -i "/^$name /d" "$queue" ;;
            scontrol) if [ "$cluster" = other ]; then echo 'MaxArraySize = 2'; else echo 'MaxArraySize = 1001'; fi ;;
            esac
            """;

    @BeforeEach
    void standIn() throws IOException {
        Path bin = Files.createDirectory(work.resolve("bin"));
        for (String command : List.of("sbatch", "squeue", "scancel", "scontrol")) {
            assertThat(Files.writeString(bin.resolve(command), STAND_IN)
                            .toFile()
                            .setExecutable(true))
                    .isTrue();
        }
        environment.put("PATH", bin + ":" + System.getenv("PATH"));
    }

    @Test
    void aJobIsFoundOnTheClusterThatSbatchPicked() throws Exception {
        assertThat(submit("--sbatch=-M third,other")).contains("as job 7 on other, an array of 2 tasks");

        assertThat(submit("--sbatch=-M third,other")).contains("Nothing to submit");
        assertThat(submit()).contains("Nothing to submit");
        assertThat(pbls("bench", "--out", "e", "--cancel").exits(0).err()).contains("Cancelled 2 tasks");
        assertThat(work.resolve("queue-other")).isEmptyFile();
    }

    @Test
    void eachJobIsLookedForWhereItWentWhateverTheEnvironmentSaysNow() throws Exception {
        assertThat(submit("--seeds=1")).contains("Submitted 1 run as job 7, ");
        environment.put("SBATCH_CLUSTERS", "other");
        assertThat(submit("--seeds=2")).contains("Submitted 1 run as job 7 on other");
        environment.put("SLURM_CLUSTERS", "third");
        assertThat(submit("--seeds=3")).contains("Submitted 1 run as job 7 on third");

        assertThat(pbls("bench", "--out", "e", "--cancel").exits(0).err()).contains("Cancelled 3 tasks");
    }

    @Test
    void aRefusedSubmissionLeavesTheExperimentAsItWas() throws Exception {
        Object[] refused = {
            "bench", SMALL, LARGE, "--moves", "1k", "--seeds", 200, "--out", "e", "--slurm", "--sbatch=-M closed"
        };
        assertThat(pbls(refused).exits(2).err()).contains("no jobs today");
        assertThat(work.resolve("e/experiment.json")).doesNotExist();
        pbls("bench", SMALL, "--moves", "1k", "--seeds", 1, "--out", "e").exits(0);
        String described = Files.readString(work.resolve("e/experiment.json"));

        assertThat(pbls(refused).exits(2).err()).doesNotContain("grows");

        assertThat(work.resolve("e/experiment.json")).hasContent(described);
        assertThat(work.resolve("e/instances").toFile().list()).hasSize(1);
    }

    @Test
    void aStarvedRunStaysUntilItsTaskHasRepeatedIt() throws Exception {
        pbls("bench", SMALL, "--moves", "1k", "--seeds", 1, "--out", "e").exits(0);
        Path run = work.resolve("e/runs/1-best/1-" + SMALL.getFileName() + "/seed1.json");
        String starved = Files.readString(run).replaceFirst("\\{", "{\"starved\":true,\"cpuSeconds\":0,");
        Files.writeString(run, starved);

        assertThat(submit("--repeat-starved")).contains("Submitted 1 run");
        assertThat(run).hasContent(starved);

        start("sh", "-c", "cd e && SLURM_ARRAY_TASK_ID=0 sh slurm/*/task.sh").exits(0);
        assertThat(run).content().doesNotContain("starved");
    }

    private String submit(String... more) throws Exception {
        return pbls(Stream.concat(
                                Stream.of("bench", SMALL, "--moves", "1k", "--out", "e", "--slurm", "--detach"),
                                Stream.of(more))
                        .toArray())
                .exits(0)
                .err();
    }
}
