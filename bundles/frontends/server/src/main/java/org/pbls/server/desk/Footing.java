package org.pbls.server.desk;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Pin;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.searchkit.Pins;

/**
 * Where a revision's search starts, and what it stays close to.
 *
 * @param anchor the places that it is charged for leaving
 * @param start those that still hold, the pins first. A class that has lost only its room has another at the same time, if one is free.
 */
record Footing(Assignment anchor, Assignment start) {
    private static final int LEAST_STABILITY = 1_000;

    /** Half of what a penalty can be, so that the rules have the other half even if every class moves. */
    private static final int MOST_CHARGED = 30_000_000;

    /** Takes a timetable in which a class may lack its room. */
    static Footing of(Instance instance, Assignment earlier) {
        Draft seated = new Draft(instance, earlier, List.of());
        IntStream.range(0, instance.events())
                .filter(event -> instance.needsRoom(event) && earlier.roomOf(event) == NONE)
                .forEach(event -> seated.place(event, NONE, NONE));
        Assignment anchor = seated.timetable();
        Timetable start = Timetable.withoutPenalty(instance);
        start.load(Pins.before(anchor, instance));
        Move move = new Move();
        for (int event = 0; event < instance.events(); event++) {
            int slot = earlier.slotOf(event);
            int[] rooms = slot != NONE && start.slotOf(event) == NONE ? instance.roomsFor(event) : new int[0];
            for (int room : Arrays.stream(rooms)
                    .boxed()
                    .sorted(Comparator.comparingInt(instance::capacity))
                    .toList()) {
                if (start.apply(move.clear().toPlace(event, slot, room))) {
                    break;
                }
            }
        }
        return new Footing(anchor, start.snapshot());
    }

    /** Returns a charge for a move that no gain in the penalty makes up for, as far as the model's costs can hold one. */
    static int steadiest(Instance instance, Score start) {
        return Math.min(Math.max(LEAST_STABILITY, start.penalty() + 1), MOST_CHARGED / Math.max(1, instance.events()));
    }

    /** Where new data pins one meeting to the slot that a like meeting had, the two exchange their places, as nobody can tell. */
    static Assignment byPins(Instance instance, Assignment timetable) {
        Draft draft = new Draft(instance, timetable, List.of());
        for (int event = 0; event < instance.events(); event++) {
            for (int other : instance.labels().meetingsOf(event)) {
                if (!instance.pin(event).equals(Pin.FREE)
                        && !keeps(instance, event, draft.slotOf(event))
                        && keeps(instance, event, draft.slotOf(other))
                        && instance.length(event) == instance.length(other)
                        && !(instance.pin(other).fixesSlot() && keeps(instance, other, draft.slotOf(other)))) {
                    draft.exchange(event, other);
                }
            }
        }
        return draft.timetable();
    }

    private static boolean keeps(Instance instance, int event, int slot) {
        return slot != NONE && instance.pin(event).allows(instance.week(), slot);
    }
}
