package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/** Drops events into random places that break no hard constraint. It needs none of a search's tables, which grow with the square of the events. */
final class Scatter {
    private final Instance instance;
    private final int[] slots;
    private final int[] rooms;

    // By slot.
    private final BitSet[] present;
    private final BitSet[] taken;

    /** Starts with every event left out. */
    Scatter(Instance instance) {
        this.instance = instance;
        slots = new int[instance.events()];
        Arrays.fill(slots, NONE);
        rooms = slots.clone();
        present = InstanceBuilder.emptySets(instance.slots());
        taken = InstanceBuilder.emptySets(instance.slots());
    }

    /** Tries one slot for each event that is still left out. */
    void placeMore(RandomGenerator random) {
        for (int event = 0; event < slots.length; event++) {
            int slot = random.nextInt(instance.slots());
            if (slots[event] == NONE && instance.available(event, slot) && inOrder(event, slot)) {
                tryToPlace(event, slot);
            }
        }
    }

    Assignment snapshot() {
        return Assignment.of(slots, rooms);
    }

    private boolean inOrder(int event, int slot) {
        return Arrays.stream(instance.predecessors[event]).allMatch(earlier -> slots[earlier] < slot)
                && Arrays.stream(instance.successors[event])
                        .allMatch(later -> slots[later] == NONE || slots[later] > slot);
    }

    private void tryToPlace(int event, int start) {
        int length = instance.length(event);
        BitSet clashing = BitSet.valueOf(instance.clashes().rowOf(event));
        BitSet inUse = new BitSet();
        for (int slot = start; slot < start + length; slot++) {
            if (present[slot].intersects(clashing)) {
                return;
            }
            inUse.or(taken[slot]);
        }
        int room = Arrays.stream(instance.roomsFor(event))
                .filter(each ->
                        !inUse.get(each) && Availability.clear(instance.availability.closed[each], start, length))
                .findFirst()
                .orElse(NONE);
        if (room == NONE && instance.needsRoom(event)) {
            return;
        }
        slots[event] = start;
        rooms[event] = room;
        for (int slot = start; slot < start + length; slot++) {
            present[slot].set(event);
            if (room != NONE) {
                taken[slot].set(room);
            }
        }
    }
}
