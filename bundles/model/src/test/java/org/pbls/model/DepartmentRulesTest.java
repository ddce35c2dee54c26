package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DepartmentRulesTest {
    @Test
    void aTeacherIsInOnePlaceAtATimeAndAddsNoPenalty() {
        InstanceBuilder builder = Instance.builder(2, 2, 0, 0);
        int teacher = builder.addTeacher();
        Instance instance = builder.teach(teacher, 0)
                .teach(teacher, 1)
                .forbidTeacher(teacher, 5)
                .build();

        assertThat(score(instance, 8, 0, 8, 1).hardViolations()).isEqualTo(1);
        assertThat(score(instance, 5, 0, 8, 1).hardViolations()).isEqualTo(1);
        assertThat(score(instance, 0, 0, 8, 1)).isEqualTo(new Score(0, 0, 0, 0, 0, 0, 0));
    }

    @Test
    void closedRoomsPinsAndMeetingsAreHardRules() {
        Instance instance = Instance.builder(2, 2, 0, 0)
                .close(0, 3)
                .pin(1, new Pin(0, -1, 1))
                .name(Labels.Kind.EVENT, 0, "A")
                .name(Labels.Kind.EVENT, 1, "A")
                .build();

        assertThat(score(instance, 2, 0, 4, 1).hardViolations()).isZero();
        assertThat(List.of(
                        score(instance, 3, 0, 4, 1),
                        score(instance, 2, 0, 9, 1),
                        score(instance, 2, 0, 4, 0),
                        score(instance, 4, 0, 4, 1)))
                .extracting(Score::hardViolations)
                .containsOnly(1);
    }

    @Test
    void weightsScaleThePenaltyButNotTheCounts() {
        Instance instance = Instance.builder(2, 1, 0, 1)
                .capacity(0, 1)
                .enrol(0, 0)
                .enrol(0, 1)
                .build();

        assertThat(score(instance.with(Objective.PAPER.withWeights(7, 1, 0)), 8, 0, 9, 0))
                .isEqualTo(new Score(0, 0, 0, 1, 0, 2, 7));
    }

    @Test
    void aPinnedEventCannotBeLeftOut() {
        Timetable timetable = new Timetable(
                Instance.builder(1, 1, 0, 0).pin(0, new Pin(1, 2, -1)).build());

        assertThat(timetable.apply(new Move().toSlot(0, 11))).isTrue();
        assertThat(timetable.apply(new Move().out(0))).isFalse();
    }

    @Test
    void underStabilityANewcomerDisplacesAsFewAsItCanAndTheyReturnWhenItLeaves() {
        // Event 3 needs room 0. Event 0 could make way by a chain through rooms 1 and 2, or go straight to room 3.
        InstanceBuilder builder = Instance.builder(4, 4, 1, 0).offer(0, 0).require(3, 0);
        Assignment earlier = Assignment.of(new int[] {0, 0, 0, 1}, new int[] {0, 1, 2, 0});
        Instance instance = builder.build().with(Objective.PAPER.withStability(earlier, 10));
        Timetable timetable = new Timetable(instance);
        timetable.load(earlier);

        assertThat(timetable.priceBeforeRooms(new Move().toSlot(3, 0))).isEqualTo(20);
        timetable.apply(new Move().toSlot(3, 0));
        assertThat(Score.of(instance, timetable.snapshot()).moved()).isEqualTo(2);
        timetable.apply(new Move().toSlot(3, 1));
        assertThat(timetable.snapshot()).isEqualTo(earlier);
    }

    @Test
    void stabilityIsCappedWhereItWouldOverflowTheCost() {
        Instance instance = Instance.builder(1_000, 1, 0, 0).build();

        assertThat(instance.with(Objective.PAPER.withStability(Assignment.empty(1_000), Integer.MAX_VALUE))
                        .objective()
                        .stability())
                .isEqualTo(67_108);
    }

    private static Score score(Instance instance, int slotA, int roomA, int slotB, int roomB) {
        return Score.of(instance, Assignment.of(new int[] {slotA, slotB}, new int[] {roomA, roomB}));
    }
}
