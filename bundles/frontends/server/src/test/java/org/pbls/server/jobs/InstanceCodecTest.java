package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbls.api.format.Booking;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Score;
import org.pbls.model.Use;
import org.pbls.model.Week;
import org.pbls.testkit.RandomInstances;
import org.pbls.testkit.SampleRules;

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

    @Test
    void groupsLengthsRoomsAndRulesComeBackToo() {
        for (long seed = 0; seed < 30; seed++) {
            Instance instance = RandomInstances.schoolWithRules(seed);
            Instance read = InstanceCodec.read(InstanceCodec.write(instance)).bind(SampleRules::declare);
            Assignment timetable = RandomInstances.timetable(instance, new SplittableRandom(seed))
                    .snapshot();

            assertThat(Score.of(read, timetable)).isEqualTo(Score.of(instance, timetable));
            assertThat(factsOf(read)).isEqualTo(factsOf(instance));
            assertThat(InstanceCodec.write(read)).isEqualTo(InstanceCodec.write(instance));
        }
    }

    @Test
    void anInstancesBuilderHasAllThatIsStored() {
        for (long seed = 0; seed < 30; seed++) {
            for (Instance instance :
                    List.of(RandomInstances.of(seed), RandomInstances.department(seed), RandomInstances.school(seed))) {
                Instance copy = instance.toBuilder().build().with(instance.objective());

                assertThat(InstanceCodec.write(copy)).isEqualTo(InstanceCodec.write(instance));
            }
        }
    }

    @Test
    void aUseIsCarriedToAnotherCopyWithAllThatWasStated() {
        InstanceBuilder builder = Instance.builder(new Week(2, 32), 3, 1, 0, 0);
        builder.addGroup(5);
        Instance instance = builder.build();
        Instance copy = InstanceCodec.read(InstanceCodec.write(instance));
        Use stated = Use.builder(instance, "a")
                .forThese(Kind.EVENT, 2, 0)
                .forAll(Kind.GROUP)
                .value("x,y")
                .when(63)
                .required()
                .source("row 2")
                .build();

        Use use = copy.withRules(List.of(stated.on(copy))).rules().get(0);

        assertThat(use.listed(Kind.EVENT)).containsExactly(2, 0);
        assertThat(List.of(use.forAll(Kind.GROUP), use.text(), use.when(0), use.when(1), use.required(), use.source()))
                .isEqualTo(List.of(true, "x,y", 0, 1 << 31, true, "row 2"));
    }

    private static String factsOf(Instance instance) {
        Stream<Object> events = IntStream.range(0, instance.events()).mapToObj(event -> new int[][] {
            {instance.length(event), instance.size(event), instance.needsRoom(event) ? 1 : 0},
            instance.studentsOf(event),
            instance.roomsFor(event),
            instance.clashingWith(event),
            IntStream.range(0, instance.slots())
                    .filter(slot -> instance.available(event, slot))
                    .toArray()
        });
        int[] buildings =
                IntStream.range(0, instance.rooms()).map(instance::building).toArray();
        return Arrays.deepToString(events.toArray()) + Arrays.toString(buildings);
    }
}
