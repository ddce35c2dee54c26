package org.pbls.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class BlockMovesTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new BlockMoves();
    }

    @Override
    protected boolean servesPlainInstances() {
        return false;
    }

    @Test
    void inAFullWeekALongClassChangesPlacesWithSeveralOrSlidesPastOne() {
        InstanceBuilder builder =
                Instance.builder(new Week(2, 3), 5, 1, 0, 1).capacity(0, 1).length(0, 2);
        IntStream.range(0, 5).forEach(event -> builder.enrol(0, event));
        Timetable timetable = new Timetable(builder.build());
        timetable.load(new int[] {0, 2, 3, 4, 5}, new int[5]);

        assertThat(Proposals.of(neighbourhood(), timetable, 300))
                .filteredOn(move -> Double.isFinite(timetable.price(move)))
                .map(Proposals::targets)
                .contains(Map.of(0, 3, 2, 0, 3, 1), Map.of(0, 4, 3, 0, 4, 1), Map.of(0, 1, 1, 0));
    }

    @Test
    void itIsIdleWithoutLongClasses() {
        assertThat(neighbourhood().open(RandomInstances.roomy(1), new SplittableRandom(1), Parameters.DEFAULTS))
                .isSameAs(MoveSource.IDLE);
    }
}
