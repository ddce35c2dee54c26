package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Examples. The properties on random instances are in the test kit's {@code TimetablePropertiesTest}. */
class TimetableTest {
    /** Event 0 fits either room and event 1 only room 0; event 2 fits either and shares a student with event 1. */
    private final Timetable timetable = new Timetable(Instance.builder(3, 2, 1, 2)
            .capacity(0, 1)
            .capacity(1, 1)
            .offer(0, 0)
            .require(1, 0)
            .enrol(0, 0)
            .enrol(1, 1)
            .enrol(1, 2)
            .build());

    @Test
    void anOccupantChangesRoomToMakeSpace() {
        timetable.apply(new Move().toPlace(0, 5, 0));

        assertThat(timetable.apply(new Move().toPlace(1, 5, 0))).isFalse();
        assertThat(timetable.apply(new Move().toSlot(1, 5))).isTrue();
        assertThat(timetable.occupant(5, 0)).isEqualTo(1);
        assertThat(timetable.roomOf(0)).isEqualTo(1);
    }

    @Test
    void aDemandedRoomIsNeverRematchedButAPreferredOneIs() {
        assertThat(timetable.apply(new Move().toSlot(1, 5).toPlace(0, 5, 0))).isFalse();
        assertThat(timetable.unplaced()).isEqualTo(3);
        assertThat(timetable.apply(new Move().toSlot(0, 5, 0).toSlot(1, 5))).isTrue();
        assertThat(timetable.roomOf(0)).isEqualTo(1);
    }

    @Test
    void aPreferredRoomIsTakenIfItIsFree() {
        timetable.apply(new Move().toSlot(0, 5, 1));

        assertThat(timetable.roomOf(0)).isEqualTo(1);
    }

    @Test
    void thePriceIncludesAbsences() {
        timetable.apply(new Move().toSlot(1, 8));
        timetable.setAbsencePrice(1, 0.25);
        timetable.setAbsencePrice(2, 10);

        assertThat(timetable.price(new Move().out(1))).isEqualTo(0.25 - 2);
        assertThat(timetable.price(new Move().out(1).toSlot(2, 0))).isEqualTo(0.25 - 2 - 10 + 1);
        assertThat(timetable.price(new Move().toSlot(2, 8))).isInfinite();
    }

    @Test
    void malformedMovesAreNamedAndChangeNothing() {
        Map<Move, String> faults = Map.of(
                new Move(),
                "no steps",
                new Move().toSlot(3, 0),
                "event 3 is not 0 to 2",
                new Move().out(-1),
                "event -1 is not 0 to 2",
                new Move().toSlot(0, 45),
                "slot 45 is not 0 to 44",
                new Move().toSlot(0, -1),
                "slot -1 is not 0 to 44",
                new Move().toPlace(0, 0, 2),
                "room 2 is not 0 to 1",
                new Move().toSlot(0, 0, -1),
                "room -1 is not 0 to 1",
                new Move().toSlot(0, 1).out(0),
                "event 0 appears twice in the move [event 0 to slot 1, event 0 out]");

        faults.forEach((move, message) -> assertThatThrownBy(() -> timetable.apply(move))
                .isInstanceOf(MalformedMoveException.class)
                .hasMessageStartingWith(message));
        assertThat(timetable.snapshot()).isEqualTo(Assignment.empty(3));
    }

    @Test
    void assertModeCatchesAWrongTable() {
        timetable.instance().costs().days.cost[1] += 5;
        timetable.setAsserting(true);

        assertThatThrownBy(() -> timetable.apply(new Move().toSlot(0, 0)))
                .isInstanceOf(AssertionError.class)
                .hasMessage("penalty as kept after the move [event 0 to slot 0]: 1 from scratch, 6 incrementally");
    }
}
