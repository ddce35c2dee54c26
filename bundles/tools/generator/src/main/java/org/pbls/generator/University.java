package org.pbls.generator;

import org.pbls.api.InputException;
import org.pbls.model.Instance;

/**
 * The size of a university to make. Its rooms follow from its classes. Immutable.
 *
 * @param events the number of classes in a week
 * @param groups the number of groups: years, and the parts that each is split into
 * @param teachers the number of teachers
 */
public record University(int events, int groups, int teachers) {
    private static final int FEWEST_EVENTS = 30;

    /** Refuses one whose groups or teachers would have far too much or too little to do, with an {@link InputException}. */
    public University {
        Shape.require("events", events, FEWEST_EVENTS, Instance.MAX_EVENTS);
        Shape.require("for " + events + " events, groups", groups, Math.max(3, (events + 10) / 11), events / 4);
        Shape.require("for " + events + " events, teachers", teachers, Math.max(5, (events + 7) / 8), events / 3);
    }

    /** Returns the usual number of groups for so many events. */
    public static int groupsFor(int events) {
        return (events + 9) / 10;
    }

    /** Returns the usual number of teachers for so many events. */
    public static int teachersFor(int events) {
        return (events + 5) / 6;
    }
}
