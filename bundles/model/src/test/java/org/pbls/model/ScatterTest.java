package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScatterTest {
    @Test
    void placesSomeEventsAndBreaksNoHardConstraint() {
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            InstanceBuilder builder = Instance.builder(new Week(2, 5), 20, 3, 0, 4);
            builder.capacity(0, 1).capacity(1, 1).close(0, 3).omit(7).noRoom(0);
            for (int event = 0; event < 20; event++) {
                builder.enrol(random.nextInt(4), event).length(event, 1 + random.nextInt(2));
                builder.order(event - event % 2, event | 1);
            }
            Instance instance = builder.build();
            Scatter scatter = new Scatter(instance);
            for (int round = 0; round < 5; round++) {
                scatter.placeMore(random);
            }
            Score score = Score.of(instance, scatter.snapshot());

            assertThat(score.hardViolations()).as("seed " + seed).isZero();
            assertThat(score.unplaced()).isLessThan(17);
        }
    }
}
