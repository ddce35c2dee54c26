package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class StressTest {
    private final RandomGenerator random = new SplittableRandom(1);
    private final Timetable timetable = new Timetable(instance());

    @Test
    void onlyAPlaceThatStaysBrokenGetsDearerAndIsThenForgiven() {
        timetable.load(new int[] {0, 1, 1}, new int[] {-1, -1, -1});
        timetable.setRulePrice(10);

        timetable.stressRules(1, 2);
        assertThat(timetable.price(new Move().toSlot(0, 1))).isEqualTo(-30);
        assertThat(timetable.price(new Move().toSlot(1, 0))).isEqualTo(10);
        assertThat(timetable.brokenRules()).isEqualTo(1);

        timetable.stressRules(0.5, 0);
        assertThat(timetable.price(new Move().toSlot(0, 1))).isEqualTo(-20);

        timetable.resetAbsencePrices();
        timetable.setRulePrice(10);
        assertThat(timetable.price(new Move().toSlot(0, 1))).isEqualTo(-10);
    }

    @Test
    void suspectsFollowTheBreaches() {
        timetable.load(new int[] {0, 1, 0}, new int[] {-1, -1, -1});
        assertThat(List.of(timetable.suspect(true, random), timetable.suspect(false, random)))
                .containsExactly(0, 2);

        timetable.apply(new Move().toSlot(0, 1).toSlot(2, 1));
        assertThat(List.of(timetable.suspect(true, random), timetable.suspect(false, random)))
                .containsOnly(TimetableView.NONE);
    }

    @Test
    void pricingDoesNotGiveUpOnAMoveThatALaterCostPaysFor() {
        timetable.load(new int[] {1, 1, 0}, new int[] {-1, -1, -1});
        timetable.setRulePrice(3);

        assertThat(timetable.applyWithin(new Move().toSlot(0, 0).toSlot(1, 0), 1))
                .isGreaterThan(1);
        assertThat(timetable.applyWithin(new Move().toSlot(0, 0).toSlot(2, 1), 0))
                .isEqualTo(3 - 7);
    }

    /** No event should be in the first slot: that is required of two, and costs the third 7. */
    private static Instance instance() {
        Instance plain = Instance.builder(new Week(1, 2), 3, 0, 0, 0)
                .noRoom(0)
                .noRoom(1)
                .noRoom(2)
                .build();
        return plain.withRules(List.of(
                        Use.builder(plain, "late")
                                .forThese(Labels.Kind.EVENT, 0, 1)
                                .required()
                                .build(),
                        Use.builder(plain, "late")
                                .forThese(Labels.Kind.EVENT, 2)
                                .weight(7)
                                .build()))
                .bind((terms, use) -> Arrays.stream(use.events())
                        .forEach(event ->
                                terms.timeScope(new int[] {event}, times -> times.slotOf(event) == 0 ? 1 : 0)));
    }
}
