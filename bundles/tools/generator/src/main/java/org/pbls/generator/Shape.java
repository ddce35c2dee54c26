package org.pbls.generator;

import org.pbls.api.InputException;
import org.pbls.model.Instance;

/**
 * The size and kind of an instance to make. Immutable.
 *
 * @param events the number of events, at most {@value #EVENTS_PER_ROOM} for each room
 * @param rooms the number of rooms
 * @param features the number of room features
 * @param students the number of students
 * @param classes the events that a student attends on average, where the events leave room for so many
 * @param slotRules whether to add ITC-2007's forbidden slots and order between events
 */
public record Shape(int events, int rooms, int features, int students, int classes, boolean slotRules) {
    /** A timetable of penalty 0 leaves the last period of each of the 5 days empty. */
    public static final int EVENTS_PER_ROOM = 40;

    /** A day of 8 periods holds at most 6 classes without three in a row. */
    public static final int MAX_CLASSES = 30;

    /** Refuses a shape that has no timetable of penalty 0, or is past a limit, with an {@link InputException}. */
    public Shape {
        require("events", events, 2, Instance.MAX_EVENTS);
        require("rooms", rooms, 1, Instance.MAX_ROOMS);
        require("features", features, 0, Instance.MAX_FEATURES);
        require("classes", classes, 2, MAX_CLASSES);
        require("students", students, 0, Instance.MAX_ENROLMENTS / (classes + 2));
        if (rooms < roomsFor(events)) {
            throw new InputException(events + " events need at least " + roomsFor(events) + " rooms, not " + rooms
                    + ": a timetable of penalty 0 has " + EVENTS_PER_ROOM + " slots for each room");
        }
    }

    /** Returns the fewest rooms that so many events need. */
    public static int roomsFor(int events) {
        return (events - 1) / EVENTS_PER_ROOM + 1;
    }

    static void require(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(what + " must be " + least + " to " + most + ", not " + value);
        }
    }
}
