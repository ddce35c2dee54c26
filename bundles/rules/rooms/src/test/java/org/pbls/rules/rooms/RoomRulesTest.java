package org.pbls.rules.rooms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.ROOM;
import static org.pbls.model.Labels.Kind.STUDENT;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Week;
import org.pbls.testkit.RuleTrial;

class RoomRulesTest {

    /**
     * Two students attend all seven events, of which 0 to 2 are one course. On day 0 they are in the buildings 0 (for two
     * periods) and 1, are free, have a class with no room, and are in 0 again. On day 1 they are in 1 and in no building.
     */
    private final RuleTrial week = trial(4);

    private static RuleTrial trial(int rooms) {
        InstanceBuilder builder =
                Instance.builder(new Week(2, 8), 7, rooms, 0, 2).length(0, 2).noRoom(3);
        IntStream.range(0, 7)
                .forEach(event -> builder.enrol(0, event).enrol(1, event).size(event, 25));
        builder.name(EVENT, 0, "A").name(EVENT, 1, "A").name(EVENT, 2, "A");
        builder.name(ROOM, 0, "Hall, east").name(ROOM, 1, "Lab").name(ROOM, 2, "Loft");
        builder.capacity(0, 30).capacity(1, 20).capacity(2, 10).building(0, 0).building(1, 1);
        return RuleTrial.of(builder, "0.0@0 0.2@1 0.5@0 0.4 1.0@1 1.1@2 -");
    }

    @Test
    void fitCountsMissingSeats() {
        assertThat(week.cost(new Fit(), use -> use)).isEqualTo(5 + 5 + 15);
        assertThat(week.cost(new Fit(), use -> use.forThese(EVENT, 0, 1).weight(2)))
                .isEqualTo(2 * 5);
    }

    @Test
    void fitWaivesCapacityOnlyWhenWeighted() {
        assertThat(week.bound(new Fit(), use -> use).roomsFor(0)).containsExactly(0, 1, 2, 3);
        assertThat(week.bound(new Fit(), use -> use.required()).roomsFor(0)).containsExactly(0);
        assertThat(week.bound(new Fit(), use -> use.forThese(EVENT, 1)).roomsFor(0))
                .containsExactly(0);
    }

    @Test
    void sameRoomCountsFurtherRoomsAmongFewOrMany() {
        for (RuleTrial trial : List.of(week, trial(63), trial(64))) {
            assertThat(trial.cost(new SameRoom(), use -> use)).isEqualTo(1);
            assertThat(trial.cost(new SameRoom(), use -> use.forThese(EVENT, 0, 2, 3, 6)))
                    .isEqualTo(0);
            assertThat(trial.cost(new SameRoom(), use -> use.forAll(STUDENT))).isEqualTo(2 * 2);
        }
    }

    @Test
    void preferRoomCountsEachEventElsewhereOnce() {
        assertThat(week.cost(new PreferRoom(), use -> use.value("lab"))).isEqualTo(3);
        assertThat(week.cost(new PreferRoom(), use -> use.forAll(STUDENT).value("Hall, east")))
                .isEqualTo(3);
        assertThat(week.cost(
                        new PreferRoom(), use -> use.forThese(EVENT, 0, 1, 3, 6).value("Lab")))
                .isEqualTo(1);
    }

    @Test
    void preferRoomTakesListsAndRefusesUnknownRooms() {
        assertThat(week.cost(new PreferRoom(), use -> use.value("Lab, Loft"))).isEqualTo(2);
        assertThat(week.cost(new PreferRoom(), use -> use.value("Lab|Loft"))).isEqualTo(2);
        assertThat(week.cost(new PreferRoom(), use -> use.value("Hall, east; Lab;")))
                .isEqualTo(1);
        week.assertRefused(
                new PreferRoom(), use -> use.value("Lab;Lfot"), "has an unknown room \"Lfot\"; nearest: Loft");
        week.assertRefused(new PreferRoom(), use -> use, "needs a value");
    }

    @Test
    void preferRoomTakesNamesThatHaveSeparatorsInAList() {
        InstanceBuilder builder = Instance.builder(new Week(1, 4), 4, 4, 0, 0);
        builder.name(ROOM, 0, "1")
                .name(ROOM, 1, "1;2")
                .name(ROOM, 2, "a | b, c")
                .name(ROOM, 3, "x, y");
        RuleTrial trial = RuleTrial.of(builder, "0.0@0 0.1@1 0.2@1 0.3@2");

        assertThat(trial.cost(new PreferRoom(), use -> use.value("1;2; a | b, c")))
                .isEqualTo(1);
        assertThat(trial.cost(new PreferRoom(), use -> use.value("a | b, c|1"))).isEqualTo(2);
        assertThat(trial.cost(new PreferRoom(), use -> use.value("x, y, 1"))).isEqualTo(3);
        trial.assertRefused(new PreferRoom(), use -> use.value("1; 2"), "has an unknown room \"2\"");
    }

    @Test
    void buildingChangesCountsThoseBeyondTheLimit() {
        assertThat(week.cost(new BuildingChanges(), use -> use)).isEqualTo(2 * 2);
        assertThat(week.cost(
                        new BuildingChanges(), use -> use.forThese(STUDENT, 0).value("1")))
                .isEqualTo(1);
        RuleTrial flat = RuleTrial.of(Instance.builder(1, 1, 0, 0), "-");
        flat.assertRefused(new BuildingChanges(), use -> use, "needs buildings");
    }

    @Test
    void travelCountsMissingFreePeriods() {
        // The first change has no free period, and the second has one.
        assertThat(week.cost(new Travel(), use -> use.forThese(STUDENT, 0))).isEqualTo(1);
        assertThat(week.cost(new Travel(), use -> use.value("2"))).isEqualTo(2 * (2 + 1));
        week.assertRefused(new Travel(), use -> use.value("0"), "takes 1 to 32 periods");
    }

    private int cost(Rule rule, String value, int... rooms) {
        return week.cost(
                rule, use -> use.forThese(STUDENT, 0).forThese(ROOM, rooms).value(value));
    }

    @Test
    void changesCanBeOfRoomsOrCountedByTheWeek() {
        // There are two changes of room on day 0, and one on day 1.
        assertThat(cost(new BuildingChanges(), "rooms")).isEqualTo(2 + 1);
        assertThat(cost(new BuildingChanges(), "1 rooms")).isEqualTo(1);
        assertThat(cost(new BuildingChanges(), "1 rooms per-week")).isEqualTo(3 - 1);
        assertThat(cost(new Travel(), "rooms")).isEqualTo(1 + 0 + 1);
        assertThat(cost(new Travel(), "2 any-period")).isEqualTo(2 + 0);
    }

    @Test
    void sameRoomCanAllowSeveralOrAskOnlyBackToBack() {
        assertThat(cost(new SameRoom(), "2")).isEqualTo(3 - 2);
        assertThat(cost(new SameRoom(), "if-back-to-back")).isEqualTo(2);
    }

    @Test
    void roomsBesideOthersSayWhichRoomsCount() {
        assertThat(cost(new BuildingChanges(), "rooms", 1, 2)).isEqualTo(1);
        assertThat(cost(new SameRoom(), "", 1, 2)).isEqualTo(1);
        assertThat(cost(new SameRoom(), "if-back-to-back", 0, 1)).isEqualTo(1);
        assertThat(trial(64)
                        .cost(new SameRoom(), use -> use.forThese(STUDENT, 0).forThese(ROOM, 1, 2)))
                .isEqualTo(1);
        week.assertRefused(new SameRoom(), use -> use.forThese(ROOM, 0), "is not for rooms alone");
        week.assertRefused(new Travel(), use -> use.forThese(ROOM, 0), "is not for rooms alone");
    }
}
