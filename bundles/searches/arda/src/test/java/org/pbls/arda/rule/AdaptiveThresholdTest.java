package org.pbls.arda.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pbls.api.Parameters;
import org.pbls.model.Timetable;
import org.pbls.testkit.Penalties;

class AdaptiveThresholdTest {
    private final Timetable timetable = Penalties.adjustable(100);

    private final AdaptiveThreshold threshold = new AdaptiveThreshold(
            timetable, Parameters.of(Map.of("list", "4", "idle", "5", "stall", "20", "raises", "2", "settle", "0.2")));

    @BeforeEach
    void beginAtPenalty100() {
        Penalties.set(timetable, 100);
        threshold.beginIteration(0, 10);
    }

    @Test
    void theThresholdIsTheMeanOfTheRecentlyAcceptedPenalties() {
        assertThat(threshold.allowance()).isZero();
        accept(92, true);
        assertThat(threshold.allowance()).isEqualTo((100 + 100 + 100 + 92) / 4.0 - 92);
        accept(90, true);
        accept(89, true);
        accept(88, true);
        assertThat(threshold.allowance()).isEqualTo((92 + 90 + 89 + 88) / 4.0 - 88);
    }

    @Test
    void aMoveThatIsNoWorseIsAlwaysAllowed() {
        accept(60, true);
        accept(99, false);

        assertThat(threshold.allowance()).isZero();
    }

    @Test
    void eachIdleSpellAddsTheMostFrequentImprovementUpToALimitAndThenStartsOver() {
        IntStream.of(93, 90, 87, 86, 86, 86, 86).forEach(penalty -> accept(penalty, true));
        idle(4);
        assertThat(threshold.allowance()).isZero();
        idle(1);
        assertThat(threshold.allowance()).isEqualTo(3);
        idle(19);
        assertThat(threshold.allowance()).isEqualTo(3);
        idle(1);
        assertThat(threshold.allowance()).isEqualTo(6);
        idle(20);
        assertThat(threshold.allowance()).isZero();
    }

    @Test
    void aNewBestClearsTheEstimate() {
        idle(25);
        assertThat(threshold.allowance()).isEqualTo(2);
        accept(96, true);
        assertThat(threshold.allowance()).isEqualTo(3);
    }

    @Test
    void theLastIterationsOfACallOnlyDescend() {
        idle(25);
        threshold.beginIteration(7, 10);
        assertThat(threshold.allowance()).isEqualTo(2);
        threshold.beginIteration(8, 10);
        assertThat(threshold.allowance()).isZero();
        threshold.beginIteration(0, 10);
        assertThat(threshold.allowance()).as("in the next call").isEqualTo(2);
    }

    private void accept(int penalty, boolean newBest) {
        Penalties.set(timetable, penalty);
        threshold.observe(true, newBest);
    }

    private void idle(int moves) {
        IntStream.range(0, moves).forEach(move -> threshold.observe(false, false));
    }
}
