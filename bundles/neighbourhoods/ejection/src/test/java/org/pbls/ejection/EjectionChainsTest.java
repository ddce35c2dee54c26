package org.pbls.ejection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class EjectionChainsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new EjectionChains();
    }

    @Test
    void everyChainCanBeMadeAndOneOverDifferentDaysIsWithinTheAllowance() {
        Timetable timetable = RandomInstances.roomy(1);
        IntStream.range(0, 80).forEach(event -> timetable.setAbsencePrice(event, 3));
        MoveSource source = neighbourhood().open(timetable, new SplittableRandom(1), Parameters.DEFAULTS);
        Move move = new Move();
        Set<Integer> lengths = new HashSet<>();
        for (int draw = 0; draw < 5_000; draw++) {
            if (source.propose(move.reset(1))) {
                assertThat(timetable.price(move))
                        .as("%s", move)
                        .isLessThanOrEqualTo(hasOneSlotPerDay(timetable, move) ? 1 : 1e9);
                lengths.add(move.size());
                timetable.apply(move);
            }
        }
        assertThat(lengths).contains(1, 2, 3, 4);
    }

    @Test
    void findsACycleOfThreeWhereNoMoveOrSwapIsPossible() {
        // Event i may be in slot i or the next of three, and there is one room.
        InstanceBuilder builder = Instance.builder(new Week(3, 1), 3, 1, 0, 0);
        IntStream.range(0, 3).forEach(event -> builder.forbid(event, (event + 2) % 3));
        Timetable timetable = new Timetable(builder.build());
        timetable.load(new int[] {0, 1, 2}, new int[3]);
        Move move = new Move();

        assertThat(open(timetable, "1").propose(move.reset(0))).isFalse();
        assertThat(open(timetable, "2").propose(move.reset(0))).isTrue();
        assertThat(Proposals.targets(move)).isEqualTo(Map.of(0, 1, 1, 2, 2, 0));
    }

    @Test
    void anUnplacedEventForcesItsWayPastTwoClashesIfItIsWorthMoreThanBoth() {
        Timetable timetable = new Timetable(Instance.builder(new Week(1, 1), 3, 2, 0, 2)
                .capacity(0, 2)
                .capacity(1, 2)
                .enrol(0, 0)
                .enrol(1, 1)
                .enrol(0, 2)
                .enrol(1, 2)
                .build());
        timetable.load(new int[] {0, 0, NONE}, new int[] {0, 1, NONE});
        IntStream.range(0, 3).forEach(event -> timetable.setAbsencePrice(event, 10));
        MoveSource source =
                neighbourhood().open(timetable, new SplittableRandom(1), Proposals.parameters("unplaced", "1"));
        Move move = new Move();

        assertThat(source.propose(move.reset(0))).isFalse();
        timetable.setAbsencePrice(2, 30);
        assertThat(source.propose(move.reset(0))).isTrue();
        assertThat(Proposals.targets(move)).isEqualTo(Map.of(0, NONE, 1, NONE, 2, 0));
    }

    @Test
    void anEventRestsAfterItHasStartedAChain() {
        Starters starters = new Starters(RandomInstances.roomy(1), new SplittableRandom(1), 0, 8);
        int turns = 0;
        for (int draw = 0; draw < 80_000; draw++) {
            if (starters.next() == 7) {
                starters.rest(7);
                turns++;
            }
        }
        assertThat(turns).isBetween(90, 135); // a ninth of the 1,000 that each event has otherwise
    }

    @ParameterizedTest
    @CsvSource({"1, 600, 800", "40, 150, 250"})
    void onlyWhenLittlePenaltyIsLeftDoChainsStartWhereItIs(int students, int least, int most) {
        InstanceBuilder builder = Instance.builder(new Week(1, 2), 50, 0, 0, students);
        IntStream.range(0, students).forEach(student -> builder.enrol(student, 7));
        IntStream.range(0, 50).forEach(builder::noRoom);
        Timetable timetable = new Timetable(builder.build());
        timetable.load(new int[50], IntStream.range(0, 50).map(event -> NONE).toArray());
        Starters starters = new Starters(timetable, new SplittableRandom(1), 0, 0);

        // Only event 7 costs anything, as its students' single class.
        assertThat(IntStream.generate(starters::next).limit(10_000).filter(event -> event == 7))
                .hasSizeBetween(least, most);
    }

    private MoveSource open(Timetable timetable, String depth) {
        return neighbourhood().open(timetable, new SplittableRandom(1), Proposals.parameters("depth", depth));
    }

    private static boolean hasOneSlotPerDay(Timetable timetable, Move move) {
        int[] slots = IntStream.range(0, move.size())
                .flatMap(step -> IntStream.of(move.slot(step), timetable.slotOf(move.event(step))))
                .filter(slot -> slot != NONE)
                .distinct()
                .toArray();
        return Arrays.stream(slots).map(timetable::dayOf).distinct().count() == slots.length;
    }
}
