package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.pbls.api.format.Booking;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.testkit.RandomInstances;

class InstanceCodecTest {
    @Test
    void anInstanceComesBackWithEveryFactNameAndWeight() {
        for (long seed = 0; seed < 20; seed++) {
            Instance instance = seed % 4 == 0 ? RandomInstances.of(seed) : RandomInstances.department(seed);
            Instance read = InstanceCodec.read(InstanceCodec.write(instance));
            RandomGenerator random = new SplittableRandom(seed);
            Assignment anyhow = Assignment.of(
                    random.ints(instance.events(), 0, instance.slots()).toArray(),
                    random.ints(instance.events(), 0, instance.rooms()).toArray());

            assertThat(Score.of(read, anyhow)).isEqualTo(Score.of(instance, anyhow));
            assertThat(Booking.of(read, anyhow)).isEqualTo(Booking.of(instance, anyhow));
            assertThat(InstanceCodec.write(read)).isEqualTo(InstanceCodec.write(instance));
        }
    }
}
