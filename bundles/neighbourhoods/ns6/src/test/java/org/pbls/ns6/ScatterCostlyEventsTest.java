package org.pbls.ns6;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class ScatterCostlyEventsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new ScatterCostlyEvents();
    }

    @Test
    void theCostliestFifteenPercentAllGoToOtherFeasibleSlots() {
        Timetable timetable = RandomInstances.roomy(1);
        for (Move move : Proposals.of(neighbourhood(), timetable, 30)) {
            Map<Integer, Integer> moved = Proposals.targets(move);
            moved.entrySet().removeIf(step -> timetable.slotOf(step.getKey()) == step.getValue());

            assertThat(moved.keySet())
                    .hasSize(12)
                    .allMatch(event -> timetable.penaltyOf(event) >= Proposals.penaltyOfRank(timetable, 12));
            assertThat(timetable.price(move)).isFinite();
        }
    }
}
