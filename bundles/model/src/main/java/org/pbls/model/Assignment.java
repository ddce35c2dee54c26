package org.pbls.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A slot and a room for each event: a timetable as it is stored and passed around. Unlike a {@link Timetable} it may
 * break hard constraints, as one read from a file can. Immutable and safe to share between threads.
 */
public final class Assignment {
    /** The slot and the room of an event that is left out, and the room of one that needs none. */
    public static final int UNPLACED = -1;

    final int[] slots;
    final int[] rooms;

    private Assignment(int[] slots, int[] rooms) {
        this.slots = slots;
        this.rooms = rooms;
    }

    /**
     * Copies a slot and a room for each event. A long event's slot is its first.
     *
     * @throws IllegalArgumentException if the lengths differ, or an event has a room but no slot
     */
    public static Assignment of(int[] slots, int[] rooms) {
        if (slots.length != rooms.length) {
            throw new IllegalArgumentException(slots.length + " slots but " + rooms.length + " rooms");
        }
        for (int event = 0; event < slots.length; event++) {
            boolean placed = slots[event] >= 0 && rooms[event] >= UNPLACED;
            if (!placed && (slots[event] != UNPLACED || rooms[event] != UNPLACED)) {
                throw new IllegalArgumentException(
                        "event " + event + " has slot " + slots[event] + " and room " + rooms[event]);
            }
        }
        return new Assignment(slots.clone(), rooms.clone());
    }

    /** Returns the assignment that leaves all of so many events out. */
    public static Assignment empty(int events) {
        int[] none = new int[events];
        Arrays.fill(none, UNPLACED);
        return new Assignment(none, none);
    }

    /** Returns the number of events. */
    public int events() {
        return slots.length;
    }

    /** Returns an event's slot, or {@link #UNPLACED}. */
    public int slotOf(int event) {
        return slots[event];
    }

    /** Returns an event's room, or {@link #UNPLACED}. */
    public int roomOf(int event) {
        return rooms[event];
    }

    /** Refuses an assignment that was made for an instance of another shape. */
    void requireShapeOf(Instance instance) {
        Ranges.require("the number of events", events(), instance.events(), instance.events());
        for (int event = 0; event < slots.length; event++) {
            Ranges.require("a slot", slots[event], UNPLACED, instance.slots() - 1);
            Ranges.require("a room", rooms[event], UNPLACED, instance.rooms() - 1);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assignment that && Arrays.equals(slots, that.slots) && Arrays.equals(rooms, that.rooms);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(slots) + Arrays.hashCode(rooms);
    }

    @Override
    public String toString() {
        return "slots " + Arrays.toString(slots) + ", rooms " + Arrays.toString(rooms);
    }
}
