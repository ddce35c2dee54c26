package org.pbls.ejection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.kit.Places;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Move;
import org.pbls.model.Pin;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.Proposals;

class EvictionTest {
    private final Move move = new Move();

    @Test
    void anEventTakesTheSlotWhoseThreeClashesAreCheapestOnceItIsWorthMoreThanThey() {
        InstanceBuilder builder = Instance.builder(new Week(2, 1), 7, 0, 0, 6).noRoom(6);
        IntStream.range(0, 6)
                .forEach(event -> builder.enrol(event, event).enrol(event, 6).noRoom(event));
        Timetable timetable = free(builder, new int[] {0, 0, 0, 1, 1, 1, NONE}, NONE);
        timetable.setAbsencePrice(4, 5);
        timetable.setAbsencePrice(6, 24);

        assertThat(evicts(timetable, 6)).isFalse();
        timetable.setAbsencePrice(6, 100);
        assertThat(evicts(timetable, 6)).isTrue();
        assertThat(Proposals.targets(move)).isEqualTo(Map.of(6, 1, 3, NONE, 4, NONE, 5, NONE));
    }

    @ParameterizedTest
    @CsvSource({"2, -1, 0", "-1, 0, 2"})
    void thoseThatWouldBeOutOfOrderGoToo(int earlierSlot, int laterSlot, int evicted) {
        InstanceBuilder builder =
                Instance.builder(new Week(3, 1), 3, 0, 0, 0).order(0, 1).order(1, 2);
        IntStream.range(0, 3).forEach(builder::noRoom);
        Timetable timetable = free(builder.forbid(1, 0).forbid(1, 2), new int[] {earlierSlot, NONE, laterSlot}, NONE);

        assertThat(evicts(timetable, 1)).isTrue();
        assertThat(Proposals.targets(move)).isEqualTo(Map.of(1, 1, evicted, NONE));
        assertThat(timetable.apply(move)).isTrue();
    }

    @Test
    void aPinnedEventIsNotEvictedHoweverManyMustGoInstead() {
        InstanceBuilder builder = Instance.builder(new Week(2, 1), 6, 0, 0, 5).noRoom(5);
        IntStream.range(0, 5)
                .forEach(event -> builder.enrol(event, event).enrol(event, 5).noRoom(event));
        Timetable timetable = free(builder.pin(0, new Pin(0, 0, NONE)), new int[] {0, 1, 1, 1, 1, NONE}, NONE);
        timetable.setAbsencePrice(5, 100);

        assertThat(Proposals.of(new EjectionChains(), timetable, 500, "unplaced", "1"))
                .map(Proposals::targets)
                .contains(Map.of(5, 1, 1, NONE, 2, NONE, 3, NONE, 4, NONE));
    }

    @Test
    void aClosedRoomIsNotTakenForAFreeOne() {
        Timetable timetable = free(Instance.builder(new Week(1, 1), 2, 2, 0, 0).close(0, 0), new int[] {0, NONE}, 1);

        assertThat(IntStream.range(0, 20)
                        .filter(seed -> evicts(timetable, 1, seed))
                        .mapToObj(seed -> Proposals.targets(move)))
                .containsOnly(Map.of(1, 0, 0, NONE));
    }

    @Test
    void aLongEventClearsARoomForAllOfItsPeriods() {
        InstanceBuilder builder = Instance.builder(new Week(1, 2), 3, 1, 0, 0).length(2, 2);
        Timetable timetable = free(builder, new int[] {0, 1, NONE}, 0);
        timetable.setAbsencePrice(2, 20);

        assertThat(evicts(timetable, 2)).isTrue();
        assertThat(Proposals.targets(move)).isEqualTo(Map.of(2, 0, 0, NONE, 1, NONE));
        assertThat(timetable.apply(move)).isTrue();
    }

    private boolean evicts(Timetable timetable, int event) {
        return evicts(timetable, event, 1);
    }

    private boolean evicts(Timetable timetable, int event, int seed) {
        int[][] roomsFor = Places.byEvent(timetable.instance(), timetable.instance()::roomsFor);
        return new Eviction(timetable, new SplittableRandom(seed), roomsFor).find(event, move.reset(0));
    }

    /** Returns a timetable with no penalty, in which each absence costs 10. */
    private static Timetable free(InstanceBuilder builder, int[] slots, int room) {
        Instance instance = builder.build();
        Timetable timetable = new Timetable(instance.with(instance.objective().withWeights(0, 0, 0)));
        timetable.load(
                slots,
                IntStream.of(slots).map(slot -> slot == NONE ? NONE : room).toArray());
        IntStream.range(0, slots.length).forEach(event -> timetable.setAbsencePrice(event, 10));
        return timetable;
    }
}
