package org.pbls.repair;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.api.kit.Places;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** Sends an event to a slot whatever is there. Those in its way take the place that it leaves if they can, or are left out. */
final class Forcing {
    private final TimetableView timetable;
    private final Instance instance;
    private final RandomGenerator random;
    private final int[][] roomsFor;
    private final int[] inTheWay;

    Forcing(TimetableView timetable, RandomGenerator random) {
        this.timetable = timetable;
        this.random = random;
        instance = timetable.instance();
        roomsFor = Places.byEvent(instance, instance::roomsFor);
        inTheWay = new int[instance.events()];
    }

    /** The slot must be available to the event. */
    boolean describe(int event, int to, Move move) {
        int count = addHolders(event, to, timetable.listClashes(event, to, inTheWay));
        int from = timetable.slotOf(event);
        move.toSlot(event, to);
        for (int i = 0; i < count; i++) {
            int other = inTheWay[i];
            int back = from + timetable.slotOf(other) - to;
            if (from != NONE
                    && back >= 0
                    && back < instance.slots()
                    && timetable.available(other, back)
                    && timetable.soleClash(other, back) == event) {
                move.toSlot(other, back);
            } else {
                move.out(other);
            }
        }
        return true;
    }

    /** If no room is to be had, those in a random one are in the way too. Returns the new count. */
    private int addHolders(int event, int to, int clashing) {
        if (timetable.hasRoom(event, to, clashing == 0 ? NONE : inTheWay[0])) {
            return clashing;
        }
        int room = roomsFor[event][random.nextInt(roomsFor[event].length)];
        int count = clashing;
        for (int slot = to; slot < to + instance.length(event); slot++) {
            int holder = timetable.occupant(slot, room);
            boolean met = slot > to && holder == timetable.occupant(slot - 1, room);
            if (holder != NONE && holder != event && !met && !timetable.clash(event, holder)) {
                inTheWay[count++] = holder;
            }
        }
        return count;
    }
}
