package org.pbls.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;

class JobArrayTest {
    private static final String CONFIG = """
            MaxArraySize            = 100001
            SchedulerParameters     = bf_continue,max_array_tasks=1000,defer
            """;

    private static final String PARTITIONS = """
            PartitionName=short AllowGroups=ALL Default=YES DefaultTime=00:05:00 MaxTime=00:30:00 MinNodes=0
            PartitionName=shorter AllowGroups=ALL Default=NO DefaultTime=NONE MaxTime=00:10:00 MinNodes=0
            PartitionName=long AllowGroups=ALL Default=NO DefaultTime=NONE MaxTime=2-01:00:00 MinNodes=0
            PartitionName=free AllowGroups=ALL Default=NO DefaultTime=NONE MaxTime=UNLIMITED MinNodes=0
            """;

    @Test
    void theLimitsAreThoseOfThePartitionsThatAreAskedFor() {
        assertThat(ClusterLimits.read(CONFIG, PARTITIONS, List.of())).isEqualTo(new ClusterLimits(1_000, 30));
        assertThat(ClusterLimits.read(CONFIG, PARTITIONS, List.of("shorter")).minutes())
                .isEqualTo(10);
        assertThat(ClusterLimits.read(CONFIG, PARTITIONS, List.of("short", "long"))
                        .minutes())
                .isEqualTo(49 * 60);
        assertThat(ClusterLimits.read("MaxArraySize = 7", PARTITIONS, List.of("free")))
                .isEqualTo(new ClusterLimits(7, ClusterLimits.NONE.minutes()));
    }

    @Test
    void optionsAreReadAsSbatchReadsThem() {
        Map<String, String> environment = Map.of("SBATCH_CLUSTERS", "env", "SBATCH_PARTITION", "q");
        for (String line : List.of("-M b", "-Mb", "-HM b", "--clusters b", "--cluster=b", "-M a --clusters=b")) {
            assertThat(new SbatchOptions(Words.of(line), environment).clusters())
                    .as(line)
                    .isEqualTo("b");
        }
        SbatchOptions others =
                new SbatchOptions(Words.of("--cluster-constraint=x --time-min=1 --parsable"), environment);

        assertThat(others.clusters()).isEqualTo("env");
        assertThat(others.partitions()).containsExactly("q");
        assertThat(others.setsTime()).isFalse();
        assertThat(new SbatchOptions(Words.of("--part=a,b"), environment).partitions())
                .containsExactly("a", "b");
        assertThat(new SbatchOptions(Words.of("-t 5"), environment).setsTime()).isTrue();
    }

    @Test
    void withNoLimitATaskHasFiveMinutesOfRunsAndAMargin() {
        List<Trial> trials = trials(100, 30);

        assertThat(JobArray.fit(trials, 0, ClusterLimits.NONE))
                .containsExactly(new JobArray(trials, 10, OptionalLong.of(11)));
    }

    @Test
    void everyRunIsInOneArrayAndEveryArrayIsWithinTheLimits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 500; round++) {
            int seconds = random.nextInt(1, 200);
            List<Trial> trials = trials(random.nextInt(1, 300), seconds);
            ClusterLimits limits = new ClusterLimits(random.nextInt(1, 40), random.nextInt(4, 30));

            List<JobArray> arrays = JobArray.fit(trials, 0, limits);

            assertThat(arrays.stream().flatMap(array -> array.trials().stream()).toList())
                    .isEqualTo(trials);
            for (JobArray array : arrays) {
                long minutes = array.minutes().orElseThrow();
                assertThat(array.tasks()).isBetween(1, limits.tasks());
                assertThat(minutes).isLessThanOrEqualTo(limits.minutes());
                assertThat(Math.ceil((double) array.trials().size() / array.tasks()) * seconds)
                        .isLessThan(60.0 * (double) minutes);
            }
        }
    }

    @Test
    void whatCannotFitIsRefusedWithTheWayOut() {
        ClusterLimits limits = new ClusterLimits(100, 10);

        assertThatThrownBy(() -> JobArray.fit(trials(1, 600), 0, limits))
                .hasMessageContainingAll("limit of 10 minutes", "-p NAME");
        assertThatThrownBy(() -> JobArray.fit(trials(10, 200), 2, limits)).hasMessageContaining("at least 5");
    }

    private static List<Trial> trials(int count, int seconds) {
        Request request = Request.builder()
                .budget(Budget.ofTime(Duration.ofSeconds(seconds)))
                .build();
        return new Experiment(
                        List.of(new Subject("x", "1-x", "", "", null)),
                        List.of(new Contender("a", request, Map.of(), null)),
                        Rules.NONE,
                        1,
                        count)
                .trials();
    }
}
