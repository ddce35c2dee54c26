package org.pbls.ns7;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class KempeShakeTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new KempeShake();
    }

    @Test
    void theMostConflictingEventMovesWithExactlyItsKempeChain() {
        Timetable timetable = RandomInstances.roomy(1);
        Instance instance = timetable.instance();
        List<Move> moves = Proposals.of(neighbourhood(), timetable, 300);
        for (Move move : moves) {
            int first = timetable.slotOf(move.event(0));
            int second = move.slot(0);
            Map<Integer, Integer> chain = new HashMap<>();
            addChain(timetable, move.event(0), second, first, chain);

            assertThat(Proposals.eventsIn(timetable, first))
                    .allMatch(event ->
                            instance.clashingWith(event).length <= instance.clashingWith(move.event(0)).length);
            assertThat(Proposals.targets(move)).isEqualTo(chain);
        }
        assertThat(moves).anyMatch(move -> move.size() > 2);
    }

    @Test
    void slotsWithLargeEventsAreDrawnMoreOften() {
        InstanceBuilder builder = Instance.builder(3, 1, 0, 99).capacity(0, 99);
        IntStream.range(0, 99).forEach(student -> builder.enrol(student, 1));
        Timetable timetable = new Timetable(builder.build());
        timetable.load(new int[] {0, 1, 2}, new int[3]);

        List<Move> moves = Proposals.of(neighbourhood(), timetable, 5_000);

        // Drawn evenly, a third of the moves would be between the slots of the two empty events.
        assertThat(moves.stream().filter(move -> move.event(0) != 1 && move.slot(0) != 1))
                .hasSizeLessThan(moves.size() / 20);
    }

    private static void addChain(Timetable timetable, int event, int to, int from, Map<Integer, Integer> chain) {
        if (chain.putIfAbsent(event, to) == null) {
            Proposals.eventsIn(timetable, to).stream()
                    .filter(other -> timetable.clash(event, other))
                    .forEach(other -> addChain(timetable, other, from, to, chain));
        }
    }
}
