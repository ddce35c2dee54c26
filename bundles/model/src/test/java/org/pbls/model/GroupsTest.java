package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private final InstanceBuilder builder =
            Instance.builder(3, 2, 0, 2).capacity(0, 99).capacity(1, 99);
    private final int year = builder.addGroup(50);
    private final int left = builder.addGroup(20);
    private final int right = builder.addGroup(25);

    /** Event 0 is for the year, and 1 and 2 are for its halves. */
    GroupsTest() {
        builder.nest(left, year).nest(right, year);
        builder.attend(year, 0).attend(left, 1).attend(right, 2);
    }

    @Test
    void aClassForAGroupIsAClassForItsParts() {
        Instance instance = builder.build();

        assertThat(instance.groups().eventsOf(left)).containsExactly(0, 1);
        assertThat(instance.groups().smallestPartsOf(year)).containsExactly(left, right);
        assertThat(instance.clashingWith(0)).containsExactly(1, 2);
        assertThat(instance.clashingWith(1)).containsExactly(0);
    }

    @Test
    void nobodyIsCountedTwice() {
        Instance instance =
                builder.join(0, left).enrol(0, 0).attend(left, 0).enrol(1, 2).build();

        assertThat(IntStream.range(0, 3).map(instance::size)).containsExactly(50, 20, 26);
        assertThat(instance.eventsOf(0)).containsExactly(0, 1);
        assertThat(Use.builder(instance, "any").build().people())
                .map(Person::headcount)
                .containsExactly(1, 1, 19, 25);
    }

    @Test
    void aStatedSizeStandsInForTheHeadcounts() {
        assertThat(builder.size(0, 7).build().size(0)).isEqualTo(7);
    }

    @Test
    void aGroupsAbsenceBindsItsPartsAndTheClassesOfItsWhole() {
        Instance instance = builder.forbidGroup(year, 0).forbidGroup(left, 1).build();

        assertThat(IntStream.range(0, 3)).noneMatch(event -> instance.available(event, 0));
        assertThat(IntStream.range(0, 3).filter(event -> instance.available(event, 1)))
                .containsExactly(2);
    }

    @Test
    void thePapersPenaltyCountsEachMember() {
        // The left half has a class in the last period, and the right half and the five in neither have a single class.
        Score score = Score.of(builder.build(), Assignment.of(new int[] {0, 8, -1}, new int[] {0, 0, -1}));

        assertThat(score).isEqualTo(new Score(0, 1, 25, 20, 0, 30, 50));
    }

    @Test
    void aCircleIsRefused() {
        assertThatThrownBy(builder.nest(year, left)::build).hasMessage("group 0 is part of itself");
    }

    @Test
    void thoseWhoAreInNoPartStillHaveTheDaysOfTheWhole() {
        Assignment together = Assignment.of(new int[] {0, 1, 1}, new int[] {0, 0, 1});

        assertThat(Score.of(builder.build(), together).singleClass()).isEqualTo(50 - 20 - 25);
    }
}
