package org.pbls.api.kit;

import static org.pbls.model.TimetableView.NONE;

import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** The events that must leave before one can enter a slot, each listed once. The list starts with those that clash, and the caller adds the rest. */
public final class Obstacles {
    private final TimetableView timetable;
    private final Instance instance;
    private final int[][] predecessors;
    private final int[][] successors;
    private final int[] listed;
    private int count;
    private int event;
    private int slot;

    public Obstacles(TimetableView timetable) {
        this.timetable = timetable;
        instance = timetable.instance();
        predecessors = Places.byEvent(instance, instance::predecessorsOf);
        successors = Places.byEvent(instance, instance::successorsOf);
        listed = new int[instance.events()];
    }

    /** Starts a new list, with the events that would clash. */
    public void start(int entering, int into) {
        event = entering;
        slot = into;
        count = timetable.listClashes(event, slot, listed);
    }

    public int count() {
        return count;
    }

    /** Returns a listed event, by an index below {@link #count}. */
    public int get(int index) {
        return listed[index];
    }

    /** Tells whether a room is to be had once those listed have left. One room is enough, so each is tried alone. */
    public boolean freesARoom() {
        boolean found = count == 0 && timetable.hasRoom(event, slot, NONE);
        for (int i = 0; i < count && !found; i++) {
            found = timetable.hasRoom(event, slot, listed[i]);
        }
        return found;
    }

    /** Adds those that hold a room while the event would need it. Returns false if the room is closed then, having added only some. */
    public boolean addHolders(int room) {
        for (int held = slot; held < slot + instance.length(event); held++) {
            if (!instance.roomOpen(room, held)) {
                return false;
            }
            add(timetable.occupant(held, room));
        }
        return true;
    }

    /** Adds the predecessors that would not come before the event, and the successors that would not come after it. */
    public void addOutOfOrder() {
        for (int earlier : predecessors[event]) {
            if (timetable.slotOf(earlier) >= slot) {
                add(earlier);
            }
        }
        for (int later : successors[event]) {
            if (timetable.slotOf(later) != NONE && timetable.slotOf(later) <= slot) {
                add(later);
            }
        }
    }

    /** Adds an event, unless it is listed already, is the one that enters, or is {@code NONE}. */
    public void add(int other) {
        for (int i = 0; i < count; i++) {
            if (listed[i] == other) {
                return;
            }
        }
        if (other != NONE && other != event) {
            listed[count++] = other;
        }
    }

    /** Adds to a move that the event enters and all those listed are left out. */
    public void evict(Move move) {
        move.toSlot(event, slot);
        for (int i = 0; i < count; i++) {
            move.out(listed[i]);
        }
    }
}
