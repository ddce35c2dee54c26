package org.pbls.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.pbls.io.json.Figures;

class CpuTimeTest {
    @Test
    void aRunIsStarvedBelowFourFifthsOfItsCoresTime() {
        assertThat(judged(10, 1, 8.1).flag("starved")).isFalse();
        assertThat(judged(10, 1, 7.9).flag("starved")).isTrue();
        assertThat(judged(10, 2, 9, 9).flag("starved")).isFalse();
        assertThat(judged(10, 2, 9, 5).flag("starved")).isTrue();
        assertThat(judged(10, 2, 9, 5).number("cpuSeconds")).isEqualTo(14.0);
    }

    @Test
    void nothingIsMadeOfWhatSamplingMisses() {
        assertThat(judged(0.09, 1, 0.01).flag("starved")).isFalse();
        assertThat(judged(10, 1).asMap()).containsOnlyKeys("seconds");
    }

    private static Figures judged(double seconds, int cores, double... threads) {
        CpuTime cpu = new CpuTime(Duration.ofMillis(25));
        for (int id = 0; id < threads.length; id++) {
            cpu.sample(id, 1);
            cpu.sample(id, (long) (threads[id] * 1e9));
            cpu.sample(id, -1);
        }
        Figures record = new Figures().put("seconds", seconds);
        cpu.addTo(record, cores);
        return record;
    }
}
