package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {
    @ParameterizedTest
    @CsvSource({
        "'8',             1, 0, 1",
        "'0 1',           0, 0, 0",
        "'0 1 2',         0, 1, 0",
        "'3 4 5 6',       0, 2, 0",
        "'7 8 9 10',      1, 0, 0",
        "'6 7 8 9',       1, 1, 1",
        "'0 9 18 27 44',  1, 0, 5"
    })
    void countsTheSoftConstraintsOfOneStudent(String slots, int lastSlot, int consecutive, int singleClass) {
        int[] slotOf =
                Arrays.stream(slots.split(" ")).mapToInt(Integer::parseInt).toArray();

        assertThat(scoreOfOneStudent(Week.STANDARD, slotOf))
                .isEqualTo(
                        new Score(0, 0, 0, lastSlot, consecutive, singleClass, lastSlot + consecutive + singleClass));
    }

    @Test
    void aDayMayStraddleTheSixtyFourthSlot() {
        assertThat(scoreOfOneStudent(new Week(7, 12), 62, 63, 64, 65, 71, 83))
                .isEqualTo(new Score(0, 0, 0, 2, 2, 1, 5));
    }

    @Test
    void countsEachKindOfHardViolation() {
        Instance instance = Instance.builder(2, 3, 1, 1)
                .capacity(0, 1)
                .capacity(1, 1)
                .offer(0, 0)
                .offer(2, 0)
                .require(0, 0)
                .enrol(0, 0)
                .forbid(0, 3)
                .order(0, 1)
                .build();

        assertThat(hard(instance, 0, 0, 1, 0)).isZero();
        assertThat(hard(instance, 0, 1, 1, 0)).as("lacks a feature").isOne();
        assertThat(hard(instance, 0, 2, 1, 0)).as("too small").isOne();
        assertThat(hard(instance, 3, 0, 4, 0)).as("forbidden slot").isOne();
        assertThat(hard(instance, 2, 0, 1, 0)).as("out of order").isOne();
        assertThat(hard(instance, 1, 0, 1, 0)).as("one place, and not earlier").isEqualTo(2);
        assertThat(hard(instance, 2, 0, -1, -1)).as("the later is left out").isZero();
        assertThat(scoreOfOneStudent(Week.STANDARD, 4, 4, 4).hardViolations()).isEqualTo(2);
    }

    @Test
    void ordersByDistanceThenUnplacedThenPenalty() {
        List<Score> bestFirst = List.of(
                new Score(0, 0, 0, 0, 0, 0, 900),
                new Score(0, 1, 0, 0, 0, 0, 0),
                new Score(0, 3, 5, 0, 0, 0, 7),
                new Score(0, 3, 5, 0, 0, 0, 8),
                new Score(0, 1, 6, 0, 0, 0, 0));

        assertThat(bestFirst).isSorted();
        assertThat(bestFirst.stream().map(Timetable::costOf)).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void refusesAnAssignmentOfAnotherShape() {
        Instance instance = Instance.builder(1, 1, 0, 0).build();

        assertThatThrownBy(() -> Score.of(instance, Assignment.of(new int[] {45}, new int[] {0})))
                .hasMessage("a slot must be -1 to 44, not 45");
        assertThatThrownBy(() -> Score.of(instance, Assignment.empty(2))).hasMessageContaining("number of events");
    }

    private static int hard(Instance instance, int slotA, int roomA, int slotB, int roomB) {
        return Score.of(instance, Assignment.of(new int[] {slotA, slotB}, new int[] {roomA, roomB}))
                .hardViolations();
    }

    private static Score scoreOfOneStudent(Week week, int... slots) {
        InstanceBuilder builder = Instance.builder(week, slots.length, slots.length, 0, 1);
        for (int i = 0; i < slots.length; i++) {
            builder.capacity(i, 1).enrol(0, i).enrol(0, i);
        }
        return Score.of(
                builder.build(),
                Assignment.of(slots, IntStream.range(0, slots.length).toArray()));
    }
}
