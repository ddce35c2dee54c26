package org.pbls.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.model.Timetable;
import org.pbls.testkit.Penalties;
import org.pbls.testkit.PlainWorkspace;

/** A sweep costs one move here. */
class CyclesTest {
    private final Timetable timetable = Penalties.adjustable(40);

    @Test
    void pilotsDoubleWithinTheirShareAndOneCycleTakesTheRest() {
        assertThat(lengths(40, 20_000, false)).containsExactly(150L, 300L, 600L, 1_200L, 17_750L);
    }

    @Test
    void aShortPilotThatEndsNearZeroIsRepeated() {
        assertThat(lengths(2, 100_000, false))
                .startsWith(150L, 165L, 181L)
                .last()
                .matches(main -> main > 80_000);
    }

    @Test
    void whereATimetableSetsOnceAndForAllEveryNearMissIsRepeated() {
        assertThat(lengths(2, 100_000, true)).allMatch(length -> length < 10_000);
    }

    @Test
    void aSearchThatIsOpenedLateHasPilotsToo() {
        Penalties.set(timetable, 40);
        PlainWorkspace workspace = new PlainWorkspace(timetable, 40_000);
        workspace.countMoves(20_000);

        assertThat(lengths(workspace, false)).containsExactly(150L, 300L, 600L, 1_200L, 17_750L);
    }

    @Test
    void whereOnlyIterationsAreLimitedNoRetryGrowsWithoutEnd() {
        Penalties.set(timetable, 2);
        PlainWorkspace workspace = new PlainWorkspace(timetable, 1);
        Cycles cycles = new Cycles(workspace, 1, 1);

        for (int call = 0; call < 60; call++) {
            cycles.begin(true);
            long sweeps = 1;
            while (cycles.advance() < 1) {
                sweeps++;
            }
            assertThat(sweeps).isLessThanOrEqualTo(1_320);
            assertThat(cycles.retry()).isEqualTo(sweeps != 150 && sweeps != 1_200);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.575, 0.5", "1, 1"})
    void aResumedRunStartsItsMainCycleWhereItWas(double spent, double phase) {
        Penalties.set(timetable, 40);
        PlainWorkspace workspace = new PlainWorkspace(timetable, 20_000).resumedAt(spent);
        Cycles cycles = new Cycles(workspace, 1, 1);

        for (cycles.begin(false); !cycles.takesTheRest(); cycles.begin(false)) {
            finish(cycles, workspace);
        }

        assertThat(cycles.advance()).isCloseTo(phase, within(1e-9));
    }

    @Test
    void harvestsComeEarlyInALongCycleAndCostATwentieth() {
        Harvests harvests = new Harvests();

        long[] lengths = LongStream.range(0, 1_000_000)
                .map(sweep -> harvests.due((double) sweep / 1e6))
                .toArray();

        assertThat(LongStream.of(lengths).limit(5_000).filter(length -> length > 0))
                .hasSizeBetween(4, 5);
        assertThat(LongStream.of(lengths).sum()).isBetween(38_000L, 50_000L);
        assertThat(LongStream.of(lengths).max().orElseThrow()).isBetween(4_900L, 5_100L);
    }

    private List<Long> lengths(int penalty, long budget, boolean basins) {
        Penalties.set(timetable, penalty);
        return lengths(new PlainWorkspace(timetable, budget), basins);
    }

    private static List<Long> lengths(PlainWorkspace workspace, boolean basins) {
        Cycles cycles = new Cycles(workspace, 1, 1);
        List<Long> lengths = new ArrayList<>();
        while (workspace.proceed()) {
            cycles.begin(basins);
            lengths.add(finish(cycles, workspace));
        }
        return lengths;
    }

    private static long finish(Cycles cycles, PlainWorkspace workspace) {
        long sweeps = 0;
        do {
            workspace.countMoves(1);
            sweeps++;
        } while (cycles.advance() < 1);
        return sweeps;
    }
}
