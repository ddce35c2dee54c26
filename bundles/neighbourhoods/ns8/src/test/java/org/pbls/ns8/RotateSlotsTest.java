package org.pbls.ns8;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;

class RotateSlotsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new RotateSlots();
    }

    @Test
    void theFirstSlotOfARangeGoesToItsEndAndTheRestMoveBackByOne() {
        // Event i is in slot i.
        Timetable timetable = new Timetable(Instance.builder(45, 1, 0, 0).build());
        timetable.load(IntStream.range(0, 45).toArray(), new int[45]);
        List<Move> moves = Proposals.of(neighbourhood(), timetable, 200);
        for (Move move : moves) {
            Map<Integer, Integer> targets = Proposals.targets(move);
            int first = Collections.min(targets.keySet());
            int last = Collections.max(targets.keySet());

            assertThat(targets).hasSize(last - first + 1).containsEntry(first, last);
            assertThat(IntStream.rangeClosed(first + 1, last)).isNotEmpty().allMatch(e -> targets.get(e) == e - 1);
        }
        assertThat(moves).anyMatch(move -> move.size() > 20);
    }

    @Test
    void aLongClassRotatesAsOneWithinItsDay() {
        Timetable timetable = new Timetable(
                Instance.builder(new Week(2, 4), 3, 1, 0, 0).length(0, 2).build());
        timetable.load(new int[] {4, 6, 7}, new int[3]);

        assertThat(Proposals.of(neighbourhood(), timetable, 200).stream()
                        .map(Proposals::targets)
                        .distinct())
                .containsExactlyInAnyOrder(Map.of(0, 5, 1, 4), Map.of(0, 6, 1, 4, 2, 5), Map.of(1, 7, 2, 6));
    }
}
