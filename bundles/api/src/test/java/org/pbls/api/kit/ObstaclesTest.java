package org.pbls.api.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Timetable;
import org.pbls.model.Week;

class ObstaclesTest {
    @Test
    void aLongHolderThatAlsoClashesAndIsOutOfOrderIsListedOnce() {
        InstanceBuilder builder = Instance.builder(new Week(1, 2), 2, 1, 0, 0)
                .length(0, 2)
                .length(1, 2)
                .order(0, 1);
        Obstacles obstacles = of(builder, new int[] {0, NONE}, new int[] {0, NONE});

        obstacles.start(1, 0);
        assertThat(obstacles.addHolders(0)).isTrue();
        obstacles.addOutOfOrder();

        assertThat(listed(obstacles)).containsExactly(0);
    }

    @Test
    void anEventThatSlidesIsNotInItsOwnWay() {
        InstanceBuilder builder = Instance.builder(new Week(1, 3), 2, 1, 0, 0).length(0, 2);
        Obstacles obstacles = of(builder, new int[] {0, 2}, new int[] {0, 0});

        obstacles.start(0, 1);
        assertThat(obstacles.addHolders(0)).isTrue();

        assertThat(listed(obstacles)).containsExactly(1);
    }

    private static Obstacles of(InstanceBuilder builder, int[] slots, int[] rooms) {
        Timetable timetable = new Timetable(builder.build());
        timetable.load(slots, rooms);
        return new Obstacles(timetable);
    }

    private static IntStream listed(Obstacles obstacles) {
        return IntStream.range(0, obstacles.count()).map(obstacles::get);
    }
}
