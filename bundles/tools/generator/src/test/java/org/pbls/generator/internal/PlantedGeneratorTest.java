package org.pbls.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pbls.api.InputException;
import org.pbls.generator.Generator.Generated;
import org.pbls.generator.Shape;
import org.pbls.model.Instance;
import org.pbls.model.Score;

class PlantedGeneratorTest {
    private static final Score PERFECT = new Score(0, 0, 0, 0, 0, 0, 0);

    private final PlantedGenerator generator = new PlantedGenerator();

    @Property(tries = 300, seed = "1")
    void hidesAPerfectTimetableInAnyShape(
            @ForAll @IntRange(min = 2, max = 200) int events,
            @ForAll @IntRange(max = 3) int spareRooms,
            @ForAll @IntRange(max = 8) int features,
            @ForAll @IntRange(max = 40) int students,
            @ForAll @IntRange(min = 2, max = Shape.MAX_CLASSES) int classes,
            @ForAll boolean slotRules,
            @ForAll long seed) {
        int rooms = Shape.roomsFor(events) + spareRooms;
        Generated made = generator.generate(new Shape(events, rooms, features, students, classes, slotRules), seed);
        Instance instance = made.instance();
        assertThat(Score.of(instance, made.hidden())).isEqualTo(PERFECT);
        assertThat(new int[] {instance.events(), instance.rooms(), instance.features(), instance.students()})
                .containsExactly(events, rooms, features, students);
        assertThat(instance.hasSlotRules()).isEqualTo(slotRules);
        assertThat(IntStream.range(0, students)).allMatch(student -> instance.eventsOf(student).length >= 2);
    }

    @Test
    void givesThousandsOfStudentsTheClassesAskedFor() {
        Generated made = generator.generate(new Shape(4000, 100, 10, 4000, 18, true), 1);
        IntSummaryStatistics classes = IntStream.range(0, 4000)
                .map(student -> made.instance().eventsOf(student).length)
                .summaryStatistics();
        assertThat(Score.of(made.instance(), made.hidden())).isEqualTo(PERFECT);
        assertThat(classes.getAverage()).isBetween(17.7, 18.3);
        assertThat(classes.getMin()).isEqualTo(16);
        assertThat(classes.getMax()).isEqualTo(20);
    }

    @Test
    void followsItsSeed() {
        Shape shape = new Shape(100, 5, 5, 80, 10, false);
        assertThat(generator.generate(shape, 1).hidden())
                .isEqualTo(generator.generate(shape, 1).hidden())
                .isNotEqualTo(generator.generate(shape, 2).hidden());
    }

    @Test
    void refusesAShapeThatHasNoPerfectTimetable() {
        assertThatThrownBy(() -> new Shape(401, 10, 5, 200, 18, false))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("401 events need at least 11 rooms");
        assertThatThrownBy(() -> new Shape(400, 10, 5, 200, 31, false)).hasMessage("classes must be 2 to 30, not 31");
    }
}
