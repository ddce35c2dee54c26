package org.pbls.ns2;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class SwapSlotsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new SwapSlots();
    }

    @Test
    void twoSlotsExchangeAllTheirEventsAndKeepTheRooms() {
        Timetable timetable = RandomInstances.roomy(1);
        for (Move move : Proposals.of(neighbourhood(), timetable, 200)) {
            int one = timetable.slotOf(move.event(0));
            int other = move.slot(0);
            Map<Integer, Integer> expected = new HashMap<>();
            Proposals.eventsIn(timetable, one).forEach(event -> expected.put(event, other));
            Proposals.eventsIn(timetable, other).forEach(event -> expected.put(event, one));

            assertThat(one).isNotEqualTo(other);
            assertThat(Proposals.targets(move)).isEqualTo(expected);
            assertThat(move.room(0)).isEqualTo(timetable.roomOf(move.event(0)));
            assertThat(timetable.price(move)).isFinite();
        }
    }

    @Test
    void slotsWidenToHoldALongClass() {
        // A class of two periods fills the first day, and two short ones the second.
        Timetable timetable = new Timetable(
                Instance.builder(new Week(2, 2), 3, 1, 0, 0).length(0, 2).build());
        timetable.load(new int[] {0, 2, 3}, new int[3]);

        assertThat(Proposals.of(neighbourhood(), timetable, 100).stream()
                        .map(Proposals::targets)
                        .distinct())
                .containsExactlyInAnyOrder(Map.of(0, 2, 1, 0, 2, 1), Map.of(1, 3, 2, 2));
    }
}
