package org.pbls.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.PlainWorkspace;

class TabuTest {
    /** One student with one class: any slot but the day's last costs 1, and that costs 2. */
    private final Timetable timetable = new Timetable(
            Instance.builder(1, 1, 0, 1).capacity(0, 1).enrol(0, 0).build());

    @Test
    void itTakesTheBestThatIsNotTabuEvenIfThatIsWorse() {
        assertThat(slotsVisited(0, "0", 1, 8, 0)).containsExactly(0, 1, 0, 1, 0, 1);
        assertThat(slotsVisited(0, "50", 1, 8, 0)).containsExactly(0, 1, 8, 8, 8, 8);
    }

    @Test
    void aCallEndsOnItsBest() {
        slotsVisited(8, "50", 17, 0, 8);

        assertThat(timetable.slotOf(0)).isZero();
    }

    @Test
    void aTabuMoveIsTakenOnlyIfItGivesTheLowestPenaltyYet() {
        // Slot 1 is on the day of slot 0, so neither class would be alone. Slot 10 is on the next.
        assertThat(slotAfterTryingToReturn(1)).isZero();
        assertThat(slotAfterTryingToReturn(10)).isEqualTo(18);
    }

    /** A student's first class leaves slot 0, the second goes to some slot, and the first is offered slot 0 again. */
    private static int slotAfterTryingToReturn(int slotOfSecond) {
        Timetable two = new Timetable(Instance.builder(2, 1, 0, 1)
                .capacity(0, 1)
                .enrol(0, 0)
                .enrol(0, 1)
                .build());
        two.load(Assignment.of(new int[] {0, 9}, new int[] {0, 0}));
        Iterator<Move> script = List.of(
                        new Move().toSlot(0, 18), new Move().toSlot(1, slotOfSecond), new Move().toSlot(0, 0))
                .iterator();
        Neighbourhood scripted = (view, random, parameters) -> move -> {
            move.copyFrom(script.next());
            return true;
        };
        new Tabu()
                .open(new PlainWorkspace(two, 3, scripted), Parameters.of(Map.of("candidates", "1", "tenure", "50")))
                .improve();
        return two.slotOf(0);
    }

    /** Each step weighs a move to each of some slots. Returns where the class was at the start of each. */
    private List<Integer> slotsVisited(int start, String tenure, int... slots) {
        timetable.load(Assignment.of(new int[] {start}, new int[] {0}));
        List<Integer> visited = new ArrayList<>();
        int[] draws = {0};
        Neighbourhood inTurn = (view, random, parameters) -> move -> {
            if (draws[0] % slots.length == 0) {
                visited.add(view.slotOf(0));
            }
            int slot = slots[draws[0]++ % slots.length];
            move.toSlot(0, slot);
            return slot != view.slotOf(0);
        };
        Parameters parameters = Parameters.of(Map.of("candidates", String.valueOf(slots.length), "tenure", tenure));
        new Tabu()
                .open(new PlainWorkspace(timetable, 6L * slots.length, inTurn), parameters)
                .improve();
        return visited;
    }
}
