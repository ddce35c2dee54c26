package org.pbls.searchkit.workspace;

import java.util.Optional;
import org.pbls.model.Assignment;
import org.pbls.model.Timetable;

/** A copy of a timetable's places that can be taken again and again without allocating. Not thread-safe. */
public final class Checkpoint {
    private final int[] slots;
    private final int[] rooms;
    private long cost;
    private int unplaced;
    private int penalty;

    public Checkpoint(Timetable timetable) {
        slots = new int[timetable.instance().events()];
        rooms = new int[slots.length];
        save(timetable);
    }

    public long cost() {
        return cost;
    }

    public int unplaced() {
        return unplaced;
    }

    public int penalty() {
        return penalty;
    }

    public void save(Timetable timetable) {
        timetable.saveTo(slots, rooms);
        cost = timetable.cost();
        unplaced = timetable.unplaced();
        penalty = timetable.penalty();
    }

    public void restore(Timetable timetable) {
        timetable.load(slots, rooms);
    }

    /** For another thread, which may catch a copy half made. So the result needs checking, and there may be none. */
    public Optional<Assignment> readFromOutside() {
        try {
            return Optional.of(Assignment.of(slots.clone(), rooms.clone()));
        } catch (IllegalArgumentException halfMade) {
            return Optional.empty();
        }
    }

    public Assignment toAssignment() {
        return Assignment.of(slots, rooms);
    }
}
