package org.pbls.kempe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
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

    @ParameterizedTest
    @CsvSource({"24, true", "26, false"})
    void aChainThatTakesInTooManyEventsIsGivenUp(int events, boolean proposed) {
        InstanceBuilder builder = Instance.builder(events, events, 0, events - 1);
        IntStream.range(0, events).forEach(room -> builder.capacity(room, 2));
        IntStream.range(1, events)
                .forEach(event -> builder.enrol(event - 1, event - 1).enrol(event - 1, event));
        Timetable timetable = new Timetable(builder.build());
        IntStream.range(0, events).forEach(event -> timetable.apply(new Move().toSlot(event, event % 2)));

        assertThat(Proposals.of(neighbourhood(), timetable, 500).stream()
                        .mapToInt(Move::size)
                        .max())
                .hasValue(proposed ? events : 1);
    }
}
