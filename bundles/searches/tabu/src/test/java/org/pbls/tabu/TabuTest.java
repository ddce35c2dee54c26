package org.pbls.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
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
