package org.pbls.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.Proposals;

class ForcingTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void nobodyElseLeavesIfAnyOfThoseThatClashFreesARoom(int roomless) {
        InstanceBuilder builder = Instance.builder(new Week(1, 1), 4, 2, 0, 2).noRoom(roomless);
        IntStream.range(0, 2)
                .forEach(event -> builder.enrol(event, event).enrol(event, 3).capacity(event, 9));
        int[] rooms = {0, 0, 1, NONE};
        rooms[roomless] = NONE;

        assertThat(forcingsOfTheLast(builder, new int[] {0, 0, 0, NONE}, rooms))
                .containsOnly(Map.of(3, 0, 0, NONE, 1, NONE));
    }

    @Test
    void aClosedRoomIsNotTakenForAFreeOne() {
        InstanceBuilder builder = Instance.builder(new Week(1, 1), 2, 2, 0, 0).close(0, 0);

        assertThat(forcingsOfTheLast(builder, new int[] {0, NONE}, new int[] {1, NONE}))
                .containsOnly(Map.of(1, 0, 0, NONE));
    }

    private static List<Map<Integer, Integer>> forcingsOfTheLast(InstanceBuilder builder, int[] slots, int[] rooms) {
        Timetable timetable = new Timetable(builder.build());
        timetable.load(slots, rooms);
        Forcing forcing = new Forcing(timetable, new SplittableRandom(1));
        Move move = new Move();
        return IntStream.range(0, 20)
                .filter(draw -> forcing.describe(slots.length - 1, 0, move.reset(0)))
                .mapToObj(draw -> Proposals.targets(move))
                .toList();
    }
}
