package org.pbls.explain;

import java.util.stream.IntStream;
import org.pbls.model.Instance;

/** The rooms and slots that each event could have in an empty timetable. */
final class Options {
    final int[][] rooms;
    final int[][] slots;

    Options(Instance instance) {
        rooms = IntStream.range(0, instance.events())
                .mapToObj(instance::roomsFor)
                .toArray(int[][]::new);
        slots = IntStream.range(0, instance.events())
                .mapToObj(event -> IntStream.range(0, instance.slots())
                        .filter(slot -> instance.usable(event, slot))
                        .toArray())
                .toArray(int[][]::new);
    }

    boolean placeable(int event) {
        return slots[event].length > 0;
    }
}
