package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/** Where one event of a timetable could be moved by hand. The timetable is the same after each call. */
public final class Destinations {
    private final Timetable timetable;
    private final Instance instance;
    private final int event;
    private final int[] buffer;

    public Destinations(Timetable timetable, int event) {
        this.timetable = timetable;
        this.event = event;
        instance = timetable.instance();
        buffer = new int[instance.events()];
    }

    /** Returns each slot of the week, in one room or with {@link Assignment#UNPLACED} in any. */
    public List<Destination> slots(int room) {
        return Wording.slots(instance).mapToObj(slot -> at(slot, room)).toList();
    }

    /** Returns each room that suits the event, in its own slot; none if it is unplaced. */
    public List<Destination> rooms() {
        int own = timetable.slotOf(event);
        return own == NONE
                ? List.of()
                : Arrays.stream(instance.roomsFor(event))
                        .mapToObj(room -> at(own, room))
                        .toList();
    }

    public Destination at(int slot, int room) {
        Prospect prospect = Prospect.of(timetable, event, slot, room, buffer);
        Move move = room == NONE
                ? send(new Move(), event, slot, timetable.roomOf(event))
                : new Move().toPlace(event, slot, room);
        if (prospect.obstacle() == Prospect.Obstacle.FREE) {
            Optional<Trial> trial = Trial.of(timetable, move);
            // Among long classes, the search for rooms is not complete, and depends on the room that it tries first.
            return new Destination(
                    slot,
                    room,
                    trial.isPresent() ? "" : Prospect.Obstacle.ROOMS.words,
                    List.of(),
                    trial,
                    Optional.empty());
        }
        List<Integer> blockers = prospect.blockers();
        Optional<Trial> swap = blockers.size() == 1 ? swap(move, blockers.get(0), room) : Optional.empty();
        return new Destination(slot, room, prospect.detail().get(), blockers, Optional.empty(), swap);
    }

    /** Each keeps its room if it can, unless a room was asked for: then they exchange those too. */
    private Optional<Trial> swap(Move move, int other, int room) {
        int own = timetable.slotOf(event);
        return Trial.of(
                timetable,
                own == NONE ? move.out(other) : send(move, other, own, timetable.roomOf(room == NONE ? other : event)));
    }

    private Move send(Move move, int moved, int slot, int preferred) {
        return preferred == NONE || !instance.needsRoom(moved)
                ? move.toSlot(moved, slot)
                : move.toSlot(moved, slot, preferred);
    }
}
