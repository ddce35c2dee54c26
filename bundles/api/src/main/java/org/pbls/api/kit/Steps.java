package org.pbls.api.kit;

import static org.pbls.model.TimetableView.NONE;

import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** Steps that several of the paper's neighbourhoods add to a move. */
public final class Steps {
    /** The description of the parameter that the paper's neighbourhoods share. */
    public static final String REMATCH = "If the rooms that the paper names do not fit, re-match the slot's rooms";

    private Steps() {}

    /**
     * Tells whether it is worth changing rooms within a slot. It is not where re-matching finds rooms as they are needed, and
     * one is as good as another.
     */
    public static boolean roomsMatter(TimetableView timetable, boolean rematch) {
        return !rematch || timetable.instance().chargesForRooms();
    }

    /** Sends an event to a named room, or with {@code NONE} to any. With re-matching, another may be found if that one does not fit. */
    public static void toRoom(Move move, int event, int slot, int room, boolean rematch) {
        if (room == NONE) {
            move.toSlot(event, slot);
        } else if (rematch) {
            move.toSlot(event, slot, room);
        } else {
            move.toPlace(event, slot, room);
        }
    }

    /**
     * Sends one event to a slot that is available to it: to the room that it has if that is free there, and otherwise to any free room.
     *
     * @return false if there is none, and re-matching is off
     */
    public static boolean toFreeRoom(Move move, TimetableView timetable, int event, int slot, boolean rematch) {
        int own = timetable.roomOf(event);
        int room = own != NONE && isFree(own, timetable, event, slot) ? own : timetable.freeRoom(event, slot);
        if (room != NONE) {
            move.toPlace(event, slot, room);
            return true;
        }
        boolean possible = rematch || !timetable.instance().needsRoom(event);
        if (possible) {
            move.toSlot(event, slot);
        }
        return possible;
    }

    /** Sends all the events that start in a slot to another, each in the room that it has. */
    public static void wholeSlot(Move move, TimetableView timetable, int from, int to) {
        for (int i = 0; i < timetable.countIn(from); i++) {
            int event = timetable.eventIn(from, i);
            move.toPlace(event, to, timetable.roomOf(event));
        }
    }

    private static boolean isFree(int room, TimetableView timetable, int event, int slot) {
        for (int held = slot + timetable.instance().length(event) - 1; held >= slot; held--) {
            int holder = timetable.occupant(held, room);
            if ((holder != NONE && holder != event) || !timetable.instance().roomOpen(room, held)) {
                return false;
            }
        }
        return true;
    }
}
