package org.pbls.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.pbls.searchkit.workspace.SoloWorkspace;
import org.pbls.testkit.Penalties;

class RelayTest {
    private final Map<Class<?>, Object> shared = new HashMap<>();

    @Test
    void afterALegEveryThreadGoesOnFromTheBest() {
        List<Runner> runners = List.of(new Runner(30), new Runner(10), new Runner(20));

        runTo(runners, 1.05);
        assertThat(runners).extracting(runner -> runner.timetable().penalty()).containsExactly(30, 10, 20);
        runTo(runners, 1.2);

        assertThat(runners).extracting(runner -> runner.timetable().penalty()).containsOnly(10);
        assertThat(runners).extracting(runner -> runner.temperature.first()).containsOnly(10.0);
    }

    @Test
    void theWinnerIsNotSetBack() {
        Runner winner = new Runner(10);
        List<Runner> runners = List.of(winner, new Runner(20));

        runTo(runners, 1.05);
        winner.load(Penalties.of(winner.timetable().instance(), 5));
        runTo(runners, 1.2);

        assertThat(runners).extracting(runner -> runner.timetable().penalty()).containsExactly(5, 10);
    }

    private static void runTo(List<Runner> runners, double legs) {
        while (runners.get(0).moves() < Math.round(100 * legs)) {
            for (Runner runner : runners) {
                runner.countMoves(1);
                runner.relay.afterSweep(0.5);
            }
        }
    }

    /** One thread of a run of ten legs, each of 100 moves. */
    private final class Runner extends SoloWorkspace {
        private final Temperature temperature = new Temperature(timetable(), 0.5, 5, heat -> {});
        private final Relay relay = new Relay(this, temperature, new AbsencePrices(this, 1), 10);

        Runner(int penalty) {
            super(Penalties.adjustable(30), new SplittableRandom(1), 1_000);
            load(Penalties.of(timetable().instance(), penalty));
            temperature.setFirst(penalty);
        }

        @Override
        public <T> T shared(Class<T> type, Supplier<T> factory) {
            return type.cast(shared.computeIfAbsent(type, key -> factory.get()));
        }
    }
}
