package org.pbls.searchkit;

import static org.pbls.model.TimetableView.NONE;

import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** Steps that several of the paper's neighbourhoods add to a move. */
public final class Steps {
    /** The description of the parameter that the paper's neighbourhoods share. */
    public static final String REMATCH = "If the rooms that the paper names do not fit, re-match the slot's rooms";

    private Steps() {}

    /** Sends an event to a named room. With re-matching, another room may be found if that one does not fit. */
    public static void toRoom(Move move, int event, int slot, int room, boolean rematch) {
        if (rematch) {
            move.toSlot(event, slot, room);
        } else {
            move.toPlace(event, slot, room);
        }
    }

    /**
     * Sends one event to a slot: to the room that it has if that is free there, and otherwise to any free room.
     *
     * @return false if there is none, and re-matching is off
     */
    public static boolean toFreeRoom(Move move, TimetableView timetable, int event, int slot, boolean rematch) {
        int own = timetable.roomOf(event);
        int room = own != NONE
                        && timetable.occupant(slot, own) == NONE
                        && timetable.instance().roomOpen(own, slot)
                ? own
                : timetable.freeRoom(event, slot);
        if (room != NONE) {
            move.toPlace(event, slot, room);
        } else if (rematch) {
            move.toSlot(event, slot);
        }
        return room != NONE || rematch;
    }

    /** Sends all the events of a slot to another, each in the room that it has. */
    public static void wholeSlot(Move move, TimetableView timetable, int from, int to) {
        for (int i = 0; i < timetable.countIn(from); i++) {
            int event = timetable.eventIn(from, i);
            move.toPlace(event, to, timetable.roomOf(event));
        }
    }
}
