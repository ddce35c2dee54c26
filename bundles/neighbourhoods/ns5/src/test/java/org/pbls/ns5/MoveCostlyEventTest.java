package org.pbls.ns5;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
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

    @Test
    void findsTheCostliestAmongHugePenaltiesAndPutsBrokenRulesFirst() {
        Instance plain = Instance.builder(20, 1, 0, 0).build();
        List<Use> uses = List.of(
                Use.builder(plain, "dear").weight(Use.MAX_WEIGHT).build(),
                Use.builder(plain, "slight").build(),
                Use.builder(plain, "required").required().build());
        Timetable timetable = new Timetable(plain.withRules(uses).bind((terms, use) -> {
            switch (use.rule()) {
                case "dear" -> IntStream.range(10, 20).forEach(event -> terms.slot(event, slot -> 50));
                case "slight" -> IntStream.range(0, 20).forEach(event -> terms.slot(event, slot -> event));
                default -> terms.slot(3, slot -> 1);
            }
        }));
        timetable.load(IntStream.range(0, 20).toArray(), new int[20]);

        assertThat(Proposals.of(neighbourhood(), timetable, 100).stream()
                        .map(move -> move.event(0))
                        .distinct())
                .containsExactlyInAnyOrder(3, 18, 19);
    }
}
