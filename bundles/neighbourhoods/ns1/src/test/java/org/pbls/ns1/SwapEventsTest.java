package org.pbls.ns1;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;
import org.pbls.testkit.SampleRules;
import org.pbls.testkit.Walk;

class SwapEventsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new SwapEvents();
    }

    @Test
    void twoEventsTakeEachOthersSlotAndRoom() {
        Timetable timetable = RandomInstances.roomy(1);
        for (Move move : Proposals.of(neighbourhood(), timetable, 200)) {
            assertThat(move.size()).isEqualTo(2);
            for (int step = 0; step < 2; step++) {
                assertThat(timetable.occupant(move.slot(step), move.room(step))).isEqualTo(move.event(1 - step));
            }
        }
    }

    @Test
    void eventsKeepTheirRoomsIfTheOthersDoesNotSuit() {
        Timetable timetable = withLab(2, new int[] {0, 1}, new int[] {0, 1});

        assertThat(timetable.apply(swapOfFirstTwo(timetable, "false"))).isTrue();
        assertThat(timetable.snapshot()).isEqualTo(Assignment.of(new int[] {1, 0}, new int[] {0, 1}));
    }

    @Test
    void aThirdEventChangesRoomOnlyWithRematching() {
        Timetable timetable = withLab(3, new int[] {0, 1, 1}, new int[] {0, 1, 0});

        assertThat(timetable.apply(swapOfFirstTwo(timetable, "false"))).isFalse();
        assertThat(timetable.apply(swapOfFirstTwo(timetable, "true"))).isTrue();
        assertThat(timetable.roomOf(2)).isEqualTo(1);
    }

    private Move swapOfFirstTwo(Timetable timetable, String rematch) {
        return Proposals.of(neighbourhood(), timetable, 50, "rematch", rematch).stream()
                .filter(move -> move.event(0) + move.event(1) == 1)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void changesRoomsWithinASlotWhereRoomsHaveAPrice() {
        Instance free = RandomInstances.roomy(1).instance();
        Instance priced =
                SampleRules.bind(free, List.of(Use.builder(free, "room").build()));

        assertThat(Walk.of(neighbourhood(), priced, 1, 1_000).movesOfRoomsAlone())
                .isPositive();
    }

    /** Event 0 needs room 0; the others take either of the two rooms. */
    private static Timetable withLab(int events, int[] slots, int[] rooms) {
        Timetable timetable = new Timetable(
                Instance.builder(events, 2, 1, 0).offer(0, 0).require(0, 0).build());
        timetable.load(slots, rooms);
        return timetable;
    }
}
