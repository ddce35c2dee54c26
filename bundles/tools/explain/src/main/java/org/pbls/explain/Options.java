package org.pbls.explain;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.pbls.model.Instance;

/** The rooms and slots that each event could have in an empty timetable. */
final class Options {
    final int[][] rooms;

    /** Where it could start. */
    final int[][] slots;

    /** The slots that any part of it could be in. */
    final int[][] covered;

    Options(Instance instance) {
        rooms = IntStream.range(0, instance.events())
                .mapToObj(instance::roomsFor)
                .toArray(int[][]::new);
        slots = IntStream.range(0, instance.events())
                .mapToObj(event -> IntStream.range(0, instance.slots())
                        .filter(slot -> instance.usable(event, slot))
                        .toArray())
                .toArray(int[][]::new);
        covered = IntStream.range(0, instance.events())
                .mapToObj(event -> cover(slots[event], instance.length(event)))
                .toArray(int[][]::new);
    }

    private static int[] cover(int[] starts, int length) {
        BitSet covered = new BitSet();
        for (int start : starts) {
            covered.set(start, start + length);
        }
        return covered.stream().toArray();
    }

    boolean placeable(int event) {
        return slots[event].length > 0;
    }
}
