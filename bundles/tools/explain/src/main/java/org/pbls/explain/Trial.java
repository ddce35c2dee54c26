package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/**
 * What a move does. It is made and taken back, so the price is that of the rooms that it really gets.
 *
 * @param after the timetable that it gives
 * @param changed the events that it gives another slot or room
 * @param change what it adds to the penalty
 * @param broken what it adds to the breaches of required rules
 */
public record Trial(Assignment after, List<Integer> changed, int change, int broken) {
    /** Returns nothing if the move would break a hard constraint. */
    static Optional<Trial> of(Timetable timetable, Move move) {
        Assignment before = timetable.snapshot();
        int penalty = timetable.penalty();
        int broken = timetable.brokenRules();
        if (!timetable.apply(move)) {
            return Optional.empty();
        }
        Assignment after = timetable.snapshot();
        List<Integer> changed = new ArrayList<>();
        Move back = new Move();
        for (int event = 0; event < before.events(); event++) {
            if (before.slotOf(event) != after.slotOf(event) || before.roomOf(event) != after.roomOf(event)) {
                changed.add(event);
                if (before.slotOf(event) == NONE) {
                    back.out(event);
                } else {
                    back.toPlace(event, before.slotOf(event), before.roomOf(event));
                }
            }
        }
        Trial trial = new Trial(after, changed, timetable.penalty() - penalty, timetable.brokenRules() - broken);
        // Loading asks every rule again, so it is only for a pinned event, which no move takes out.
        if (!changed.isEmpty() && !timetable.apply(back)) {
            timetable.load(before);
        }
        return Optional.of(trial);
    }

    /** Returns the room that an event gets, in words. */
    String room(Instance instance, int event) {
        if (after.roomOf(event) == NONE) {
            return "it needs no room";
        }
        return changed.size() > 1 ? "if others change rooms" : Wording.room(instance, after.roomOf(event));
    }
}
