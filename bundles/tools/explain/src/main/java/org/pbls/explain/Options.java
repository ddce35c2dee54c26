package org.pbls.explain;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.Use;

/** The rooms and slots that each event could have in an empty timetable, with or without the required rules. */
final class Options {
    final int[][] rooms;

    /** Where it could start. */
    final int[][] slots;

    /** The slots that any part of it could be in. */
    final int[][] covered;

    /** By room: in how many slots it could be used. */
    final int[] places;

    private final BiFunction<int[], int[], List<Use>> confining;

    Options(Instance instance) {
        this(
                instance,
                instance::roomsFor,
                event -> IntStream.range(0, instance.slots())
                        .filter(slot -> instance.usable(event, slot))
                        .toArray(),
                room -> (int) Wording.slots(instance)
                        .filter(slot -> instance.roomOpen(room, slot))
                        .count(),
                (events, rooms) -> List.of());
    }

    Options(Instance instance, Leeway leeway) {
        this(instance, leeway::roomsFor, leeway::startsOf, leeway::slotsOf, leeway::confining);
    }

    private Options(
            Instance instance,
            IntFunction<int[]> roomsOf,
            IntFunction<int[]> startsOf,
            IntUnaryOperator placesIn,
            BiFunction<int[], int[], List<Use>> confining) {
        this.confining = confining;
        rooms = IntStream.range(0, instance.events()).mapToObj(roomsOf).toArray(int[][]::new);
        slots = IntStream.range(0, instance.events()).mapToObj(startsOf).toArray(int[][]::new);
        covered = IntStream.range(0, instance.events())
                .mapToObj(event -> cover(slots[event], instance.length(event)))
                .toArray(int[][]::new);
        places = IntStream.range(0, instance.rooms()).map(placesIn).toArray();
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

    /** Returns words to follow a count, which name the rules that have a part in it; or none. */
    String proviso(IntStream events, IntStream inRooms) {
        List<Use> uses = confining.apply(events.toArray(), inRooms.toArray());
        return uses.isEmpty() ? "" : " under " + Wording.required(uses);
    }
}
