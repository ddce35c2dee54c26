package org.pbls.sheets.header;

import org.pbls.io.rules.Statement;
import org.pbls.model.Instance;

/** What the reader and the writer of an instance's tables must agree on, besides the headings. */
public final class Conventions {
    /** The seats of a room whose capacity is not given. No event is larger. */
    public static final int ANY_SIZE = Instance.MAX_ENROLMENTS;

    /** What such a room has for its capacity, where an empty cell might be an oversight. */
    public static final String ANY_CAPACITY = "any";

    /** What an event that needs no room has for its rooms. */
    public static final String NO_ROOM = "none";

    /** In the model a room's type is a feature, named as in {@code type Lab}. */
    public static final String TYPE_PREFIX = "type ";

    private Conventions() {}

    public static Column columnOf(Statement.Part part) {
        return Column.valueOf(part.name());
    }
}
