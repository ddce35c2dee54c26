package org.pbls.ns5;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class MoveCostlyEventTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new MoveCostlyEvent();
    }

    @ParameterizedTest
    @CsvSource({"0.15, 12", "0.5, 40"})
    void oneOfTheCostliestEventsGoesToAnotherSlot(String share, int count) {
        Timetable timetable = RandomInstances.roomy(1);
        List<Move> moves = Proposals.of(neighbourhood(), timetable, 1_000, "share", share);

        assertThat(moves.stream().map(move -> move.event(0)).distinct()).hasSize(count);
        assertThat(moves).allSatisfy(move -> {
            assertThat(move.size()).isOne();
            assertThat(timetable.penaltyOf(move.event(0)))
                    .isGreaterThanOrEqualTo(Proposals.penaltyOfRank(timetable, count));
            assertThat(move.slot(0)).isNotEqualTo(timetable.slotOf(move.event(0)));
        });
    }

    @Test
    void theTopFifteenPercentFollowTheTimetable() {
        Timetable timetable = RandomInstances.roomy(2);
        MoveSource source = neighbourhood().open(timetable, new SplittableRandom(1), Parameters.DEFAULTS);
        Move move = new Move();
        for (int draw = 0; draw < 500; draw++) {
            source.propose(move.clear());
            assertThat(timetable.penaltyOf(move.event(0)))
                    .isGreaterThanOrEqualTo(Proposals.penaltyOfRank(timetable, 12));
            timetable.apply(move);
        }
    }
}
