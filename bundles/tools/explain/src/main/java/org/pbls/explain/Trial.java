package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/**
 * What moving an event to a free slot does. The move is made and taken back, so the price is that of the room named.
 *
 * @param room the room that it gets, in words
 * @param change what it adds to the penalty
 * @param broken what it adds to the breaches of required rules
 */
record Trial(String room, int change, int broken) {
    static Trial of(Timetable timetable, int event, int slot) {
        Assignment before = timetable.snapshot();
        int penalty = timetable.penalty();
        int broken = timetable.brokenRules();
        timetable.apply(new Move().toSlot(event, slot));
        Trial trial = new Trial(
                roomOf(timetable, event, before), timetable.penalty() - penalty, timetable.brokenRules() - broken);
        timetable.load(before);
        return trial;
    }

    /** Returns the room, and what becomes of required rules. */
    String detail() {
        return broken == 0
                ? room
                : room
                        + (broken > 0 ? ", but breaks " : ", and mends ")
                        + Text.plural(Math.abs(broken), "required rule");
    }

    private static String roomOf(Timetable timetable, int event, Assignment before) {
        if (timetable.roomOf(event) == NONE) {
            return "it needs no room";
        }
        boolean displaces = IntStream.range(0, before.events())
                .anyMatch(other -> other != event && timetable.roomOf(other) != before.roomOf(other));
        return displaces ? "if others change rooms" : Wording.room(timetable.instance(), timetable.roomOf(event));
    }
}
