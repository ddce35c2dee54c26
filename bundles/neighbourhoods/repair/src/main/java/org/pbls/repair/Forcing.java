package org.pbls.repair;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.api.kit.Obstacles;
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
    private final Obstacles obstacles;

    Forcing(TimetableView timetable, RandomGenerator random) {
        this.timetable = timetable;
        this.random = random;
        instance = timetable.instance();
        roomsFor = Places.byEvent(instance, instance::roomsFor);
        obstacles = new Obstacles(timetable);
    }

    /** The slot must be available to the event. If no room is to be had there, those in a random one are in the way too. */
    boolean describe(int event, int to, Move move) {
        obstacles.start(event, to);
        if (!obstacles.freesARoom() && !obstacles.addHolders(roomsFor[event][random.nextInt(roomsFor[event].length)])) {
            return false;
        }
        int from = timetable.slotOf(event);
        move.toSlot(event, to);
        for (int i = 0; i < obstacles.count(); i++) {
            int other = obstacles.get(i);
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
}
