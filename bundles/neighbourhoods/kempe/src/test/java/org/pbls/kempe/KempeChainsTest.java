package org.pbls.kempe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class KempeChainsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new KempeChains();
    }

    @Test
    void aChainIsLinkedByClashesStaysWithinTwoSlotsAndLeavesNoClash() {
        Timetable timetable = RandomInstances.roomy(1);
        List<Move> moves = Proposals.of(neighbourhood(), timetable, 500);

        assertThat(moves).anyMatch(move -> move.size() > 3).allSatisfy(move -> {
            assertThat(timetable.priceBeforeRooms(move)).isFinite();
            assertThat(Proposals.targets(move).values()).isSubsetOf(move.slot(0), timetable.slotOf(move.event(0)));
            assertThat(IntStream.range(1, move.size()))
                    .allMatch(step -> IntStream.range(0, step)
                            .anyMatch(earlier -> timetable.clash(move.event(step), move.event(earlier))));
        });
    }
}
