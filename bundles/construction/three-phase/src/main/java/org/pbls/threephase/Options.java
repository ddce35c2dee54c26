package org.pbls.threephase;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pbls.api.kit.Places;
import org.pbls.model.Groups;
import org.pbls.model.Instance;

/** What each event may do and whom it must avoid, read from the instance once. Immutable. */
final class Options {
    final Instance instance;
    final int[] lengths;
    final int[][] slots;

    /** For an event that needs no room, just {@code NONE}. */
    final int[][] rooms;

    final int[][] clashing;

    /** Those of the clashing events that last more than one period. */
    final int[][] longClashing;

    final int[][] predecessors;
    final int[][] successors;

    /**
     * The events, those with the most students in conflict with other events first. An event that no room suits or no
     * slot is open to is not among them: it is left out from the start.
     */
    final int[] byDegree;

    Options(Instance instance) {
        this.instance = instance;
        slots = Places.slotsByEvent(instance);
        lengths = IntStream.range(0, instance.events()).map(instance::length).toArray();
        rooms = Places.byEvent(
                instance, event -> instance.needsRoom(event) ? instance.roomsFor(event) : new int[] {NONE});
        clashing = Places.byEvent(instance, instance::clashingWith);
        longClashing = Places.byEvent(
                instance,
                event -> Arrays.stream(clashing[event])
                        .filter(other -> lengths[other] > 1)
                        .toArray());
        predecessors = Places.byEvent(instance, instance::predecessorsOf);
        successors = Places.byEvent(instance, instance::successorsOf);
        long[] degree = new long[instance.events()];
        for (int student = 0; student < instance.students(); student++) {
            addConflicts(degree, instance.eventsOf(student), 1);
        }
        Groups groups = instance.groups();
        for (int group = 0; group < groups.count(); group++) {
            if (groups.partsOf(group).length == 0) {
                addConflicts(degree, groups.eventsOf(group), Math.max(1, groups.headcount(group)));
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

    /** Counts, for so many people with the same events, each pair of a period of one event and a period of another. */
    private void addConflicts(long[] degree, int[] attended, int people) {
        long periods = Arrays.stream(attended).map(event -> lengths[event]).sum();
        for (int event : attended) {
            degree[event] += (periods - lengths[event]) * lengths[event] * people;
        }
    }
}
