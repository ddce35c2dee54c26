package org.pbls.searchkit;

import static org.pbls.model.TimetableView.NONE;

import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/** Gives pinned events the first claim on their places, whichever construction follows. */
public final class Pins {
    private Pins() {}

    /** Returns a timetable with the pinned events in their slots, and as much of a given one as fits around them. */
    public static Assignment before(Assignment start, Instance instance) {
        int[] pinned = IntStream.range(0, instance.events())
                .filter(event -> instance.pin(event).fixesSlot())
                .toArray();
        if (pinned.length == 0) {
            return start;
        }
        Timetable timetable = Timetable.withoutPenalty(instance);
        Move move = new Move();
        for (int event : pinned) {
            int slot = instance.pin(event).slot(instance.week());
            timetable.apply(
                    start.slotOf(event) == slot
                            ? move.clear().toSlot(event, slot, start.roomOf(event))
                            : move.clear().toSlot(event, slot));
        }
        for (int event = 0; event < instance.events(); event++) {
            if (timetable.slotOf(event) == NONE && start.slotOf(event) != NONE) {
                timetable.apply(move.clear().toPlace(event, start.slotOf(event), start.roomOf(event)));
            }
        }
        return timetable.snapshot();
    }
}
