package org.pbls.engine;

import java.util.Optional;
import org.pbls.model.Assignment;
import org.pbls.model.Timetable;

/** A copy of a timetable's places that can be taken again and again without allocating. Not thread-safe. */
final class Checkpoint {
    private final int[] slots;
    private final int[] rooms;
    long cost;
    int unplaced;
    int penalty;

    Checkpoint(Timetable timetable) {
        slots = new int[timetable.instance().events()];
        rooms = new int[slots.length];
        save(timetable);
    }

    void save(Timetable timetable) {
        timetable.saveTo(slots, rooms);
        cost = timetable.cost();
        unplaced = timetable.unplaced();
        penalty = timetable.penalty();
    }

    void restore(Timetable timetable) {
        timetable.load(slots, rooms);
    }

    /** For another thread, which may catch a copy half made. So the result needs checking, and there may be none. */
    Optional<Assignment> readFromOutside() {
        try {
            return Optional.of(Assignment.of(slots.clone(), rooms.clone()));
        } catch (IllegalArgumentException halfMade) {
            return Optional.empty();
        }
    }

    Assignment toAssignment() {
        return Assignment.of(slots, rooms);
    }
}
