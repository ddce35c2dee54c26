package org.pbls.probe;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.pbls.api.MoveSource;
import org.pbls.api.kit.Candidates;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** Moves of every kind that a rule must cope with: to another slot, to another room, and out of the timetable. */
final class RuleWalk implements MoveSource {
    /** One move in so many leaves an event out, and as many name a room. */
    private static final int KINDS = 8;

    private final TimetableView timetable;
    private final RandomGenerator random;
    private final Candidates candidates;
    private final int[][] rooms;

    RuleWalk(TimetableView timetable, RandomGenerator random) {
        this.timetable = timetable;
        this.random = random;
        candidates = new Candidates(timetable, random);
        rooms = new int[timetable.instance().events()][];
        Arrays.setAll(rooms, timetable.instance()::roomsFor);
    }

    @Override
    public boolean propose(Move move) {
        if (rooms.length == 0) {
            return false;
        }
        int event = random.nextInt(rooms.length);
        int kind = random.nextInt(KINDS);
        if (kind == 0 && timetable.slotOf(event) != NONE) {
            move.out(event);
            return true;
        }
        boolean namesRoom = kind == 1 && rooms[event].length > 0;
        int slot = candidates.slotFor(event, namesRoom);
        if (namesRoom) {
            move.toPlace(event, slot, rooms[event][random.nextInt(rooms[event].length)]);
        } else {
            move.toSlot(event, slot);
        }
        return slot != NONE;
    }
}
