package org.pbls.model;

import java.util.Arrays;
import java.util.StringJoiner;

/**
 * A reusable buffer that describes one move as a list of steps: an event to a slot, to a slot and room, or out.
 *
 * <p>The steps happen all at once, so a swap is simply two steps. An event may appear in only one of them. A move needs
 * no checks of its own: {@link Timetable} refuses one that would break a hard constraint, finds the rooms and works out
 * the price.
 *
 * <p>Confined to one thread. It allocates only while it grows to the longest move that it has held.
 */
public final class Move {
    static final int ANY_ROOM = Integer.MIN_VALUE;
    static final int OUT = Integer.MIN_VALUE;

    int size;
    int[] events = new int[8];
    int[] slots = new int[8];
    int[] rooms = new int[8];
    boolean[] binding = new boolean[8];

    private double allowance = Double.POSITIVE_INFINITY;

    /** Creates an empty move. */
    public Move() {}

    /** Removes all steps and keeps the allowance. */
    public Move clear() {
        size = 0;
        return this;
    }

    /** Removes all steps, and announces the highest price at which the next move will be taken. */
    public Move reset(double highestPrice) {
        allowance = highestPrice;
        return clear();
    }

    /**
     * Returns the highest price at which the search will take this move, or infinity if it has not said. This is only a
     * hint: a neighbourhood may use it to pass over candidates that are sure to be refused.
     */
    public double allowance() {
        return allowance;
    }

    /** Sends an event to any suitable room of a slot. The slot's other events may change rooms to make space. */
    public Move toSlot(int event, int slot) {
        return add(event, slot, ANY_ROOM, false);
    }

    /** Like {@link #toSlot(int, int)}, but takes the given room if it is suitable and free. */
    public Move toSlot(int event, int slot, int preferredRoom) {
        return add(event, slot, preferredRoom, false);
    }

    /** Sends an event to exactly this room of a slot. The room must be free, or be vacated by this move. */
    public Move toPlace(int event, int slot, int room) {
        return add(event, slot, room, true);
    }

    /** Leaves an event out of the timetable. */
    public Move out(int event) {
        return add(event, OUT, ANY_ROOM, false);
    }

    /** Replaces the steps with those of another move, and keeps the allowance. */
    public Move copyFrom(Move other) {
        int steps = other.size;
        clear();
        for (int step = 0; step < steps; step++) {
            add(other.events[step], other.slots[step], other.rooms[step], other.binding[step]);
        }
        return this;
    }

    /** Returns the number of steps. */
    public int size() {
        return size;
    }

    /** Returns the event of a step. */
    public int event(int step) {
        return events[step];
    }

    /** Returns the slot that a step sends its event to, or {@link Assignment#UNPLACED}. */
    public int slot(int step) {
        return slots[step] == OUT ? Assignment.UNPLACED : slots[step];
    }

    /** Returns the room that a step demands or prefers, or {@link Assignment#UNPLACED} if it names none. */
    public int room(int step) {
        return rooms[step] == ANY_ROOM ? Assignment.UNPLACED : rooms[step];
    }

    private Move add(int event, int slot, int room, boolean roomBinds) {
        int step = size;
        if (step == events.length) {
            grow();
        }
        events[step] = event;
        slots[step] = slot;
        rooms[step] = room;
        binding[step] = roomBinds;
        size = step + 1;
        return this;
    }

    private void grow() {
        if (size > Instance.MAX_EVENTS) {
            throw new MalformedMoveException("more steps than there can be events", this);
        }
        events = Arrays.copyOf(events, 2 * size);
        slots = Arrays.copyOf(slots, 2 * size);
        rooms = Arrays.copyOf(rooms, 2 * size);
        binding = Arrays.copyOf(binding, 2 * size);
    }

    /** Lists the first steps, such as {@code [event 3 to slot 7 room 1, event 9 out]}. */
    @Override
    public String toString() {
        int shown = Math.min(size, 20);
        StringJoiner steps = new StringJoiner(", ", "[", shown < size ? ", " + (size - shown) + " more]" : "]");
        for (int step = 0; step < shown; step++) {
            String slot = slots[step] == OUT ? " out" : " to slot " + slots[step];
            String room = rooms[step] == ANY_ROOM ? "" : (binding[step] ? " room " : " preferring room ") + rooms[step];
            steps.add("event " + events[step] + slot + room);
        }
        return steps.toString();
    }
}
