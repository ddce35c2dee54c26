package org.pbls.ns3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class SwapPairsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new SwapPairs();
    }

    @Test
    void theFirstTwoOfFourEventsSwapPlacesWithTheOtherTwo() {
        Timetable timetable = RandomInstances.roomy(1);
        Set<Integer> drawn = new HashSet<>();
        for (Move move : Proposals.of(neighbourhood(), timetable, 500)) {
            assertThat(Proposals.targets(move)).hasSize(4);
            assertThat(IntStream.range(0, 4).map(step -> timetable.occupant(move.slot(step), move.room(step))))
                    .containsExactly(move.event(2), move.event(3), move.event(0), move.event(1));
            drawn.add(move.event(0));
        }
        assertThat(drawn).hasSizeGreaterThan(70);
    }
}
