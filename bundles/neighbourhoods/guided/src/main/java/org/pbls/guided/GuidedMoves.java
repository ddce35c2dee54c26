package org.pbls.guided;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Candidates;
import org.pbls.api.kit.Places;
import org.pbls.api.kit.Twins;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * A random event goes to a random slot in which at most one event clashes with it. That event, or the holder of a room
 * if rooms are short, swaps with it if it can, and is otherwise pushed out.
 */
@Component
@Plugin(
        name = "guided",
        description = "Moves, swaps or pushes out, only where at most one event is in the way",
        weight = 0.25)
public final class GuidedMoves implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        Instance instance = timetable.instance();
        Candidates candidates = new Candidates(timetable, random);
        Twins twins = new Twins(instance);
        int[][] roomsFor = Places.byEvent(instance, instance::roomsFor);
        return move -> {
            if (roomsFor.length == 0) {
                return false;
            }
            int event = random.nextInt(roomsFor.length);
            int slot = candidates.promisingSlotFor(event);
            int[] rooms = roomsFor[event];
            if (slot == NONE || (rooms.length == 0 && instance.needsRoom(event))) {
                return false;
            }
            int inTheWay = timetable.soleClash(event, slot);
            if (inTheWay == NONE && !timetable.hasRoom(event, slot, NONE)) {
                inTheWay = timetable.occupant(slot, rooms[random.nextInt(rooms.length)]);
            }
            move.toSlot(event, slot);
            if (inTheWay != NONE && inTheWay != event) {
                displace(inTheWay, event, timetable, move);
            }
            return !twins.alike(event, inTheWay);
        };
    }

    private static void displace(int event, int by, TimetableView timetable, Move move) {
        int vacated = timetable.slotOf(by);
        if (vacated != NONE
                && timetable.clashes(event, vacated) == (timetable.clash(event, by) ? 1 : 0)
                && timetable.available(event, vacated)) {
            move.toSlot(event, vacated);
        } else {
            move.out(event);
        }
    }
}
