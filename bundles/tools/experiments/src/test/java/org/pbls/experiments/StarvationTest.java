package org.pbls.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.pbls.api.solver.CpuUse;
import org.pbls.io.json.Figures;

class StarvationTest {
    @Test
    void aRunIsStarvedBelowFourFifthsOfItsThreadsTime() {
        assertThat(onTwoCores(10, 8.1, 10).flag("starved")).isFalse();
        assertThat(onTwoCores(10, 7.9, 10).flag("starved")).isTrue();
        assertThat(onTwoCores(10, 18, 20).flag("starved")).isFalse();
        assertThat(onTwoCores(10, 14, 20).flag("starved")).isTrue();
        assertThat(onTwoCores(10, 14, 20).number("cpuSeconds")).isEqualTo(14.0);
    }

    @Test
    void threadsBeyondTheCoresAreOwedNothing() {
        assertThat(onTwoCores(10, 19, 80).flag("starved")).isFalse();
        assertThat(onTwoCores(10, 15, 80).flag("starved")).isTrue();
    }

    @Test
    void nothingIsMadeOfAMoment() {
        assertThat(onTwoCores(0.09, 0.01, 0.09).flag("starved")).isFalse();
        assertThat(onTwoCores(0, 0, 0.0001).flag("starved")).isFalse();
        assertThat(onTwoCores(10, 0, 0).asMap()).containsOnlyKeys("seconds");
    }

    private static Figures onTwoCores(double seconds, double cpuSeconds, double threadSeconds) {
        Figures record = new Figures().put("seconds", seconds);
        Starvation.judge(record, new CpuUse(cpuSeconds, threadSeconds), 2, Duration.ofMillis(100));
        return record;
    }
}
