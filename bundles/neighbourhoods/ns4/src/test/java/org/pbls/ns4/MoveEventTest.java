package org.pbls.ns4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
import org.pbls.model.Week;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;
import org.pbls.testkit.SampleRules;
import org.pbls.testkit.Walk;

class MoveEventTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new MoveEvent();
    }

    @Test
    void anyOneEventGoesToAnyRoomOfAnyOtherSlotWithoutAClash() {
        Timetable timetable = RandomInstances.roomy(1);
        List<Move> moves = Proposals.of(neighbourhood(), timetable, 8_000);

        assertThat(moves)
                .allMatch(move -> move.size() == 1
                        && timetable.clashes(move.event(0), move.slot(0)) == 0
                        && timetable.slotOf(move.event(0)) != move.slot(0));
        assertThat(moves.stream().map(move -> move.event(0)).distinct()).hasSize(80);
        assertThat(moves.stream().map(move -> move.slot(0) * 4 + move.room(0)).distinct())
                .hasSize(45 * 4);
    }

    @Test
    void anOccupiedRoomRefusesTheMoveOnlyWithoutRematching() {
        Timetable timetable = RandomInstances.roomy(1);
        Predicate<Move> intoOccupiedRoom = move -> timetable.slotOf(move.event(0)) != move.slot(0)
                && timetable.occupant(move.slot(0), move.room(0)) != NONE
                && Double.isFinite(timetable.price(move));

        assertThat(Proposals.of(neighbourhood(), timetable, 500)).anyMatch(intoOccupiedRoom);
        assertThat(Proposals.of(neighbourhood(), timetable, 500, "rematch", "false"))
                .noneMatch(intoOccupiedRoom);
    }

    @Test
    void changesRoomsWithinASlotWhereRoomsHaveAPrice() {
        Instance free = RandomInstances.roomy(1).instance();
        Instance priced =
                SampleRules.bind(free, List.of(Use.builder(free, "room").build()));

        assertThat(Walk.of(neighbourhood(), priced, 1, 1_000).movesOfRoomsAlone())
                .isPositive();
    }

    @Test
    void reachesEverySlotOfTheLargestWeekEvenWithNoRooms() {
        Timetable timetable = new Timetable(
                Instance.builder(new Week(8, 32), 1, 0, 0, 0).noRoom(0).build());

        assertThat(Proposals.of(neighbourhood(), timetable, 4_000).stream()
                        .map(move -> move.slot(0))
                        .distinct())
                .hasSize(256);
    }
}
