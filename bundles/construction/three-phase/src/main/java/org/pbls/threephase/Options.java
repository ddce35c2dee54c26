package org.pbls.threephase;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.searchkit.Places;

/** What each event may do and whom it must avoid, read from the instance once. Immutable. */
final class Options {
    final Instance instance;
    final int[][] slots;
    final int[][] rooms;
    final int[][] clashing;
    final int[][] predecessors;
    final int[][] successors;

    /**
     * The events, those with the most students in conflict with other events first. An event that no room suits or no
     * slot is open to is not among them: it is left out from the start.
     */
    final int[] byDegree;

    Options(Instance instance) {
        this.instance = instance;
        slots = Places.byEvent(
                instance,
                event -> IntStream.range(0, instance.slots())
                        .filter(slot -> instance.usable(event, slot))
                        .toArray());
        rooms = Places.byEvent(instance, instance::roomsFor);
        clashing = Places.byEvent(instance, instance::clashingWith);
        predecessors = Places.byEvent(instance, instance::predecessorsOf);
        successors = Places.byEvent(instance, instance::successorsOf);
        long[] degree = new long[instance.events()];
        for (int student = 0; student < instance.students(); student++) {
            int[] attended = instance.eventsOf(student);
            for (int event : attended) {
                degree[event] += attended.length - 1;
            }
        }
        byDegree = IntStream.range(0, instance.events())
                .filter(event -> slots[event].length > 0 && rooms[event].length > 0)
                .boxed()
                .sorted(Comparator.comparingLong(event -> -degree[event]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean allows(int event, int slot, int room) {
        return instance.suits(event, room) && instance.available(event, slot);
    }

    boolean clash(int event, int other) {
        return Arrays.binarySearch(clashing[event], other) >= 0;
    }
}
