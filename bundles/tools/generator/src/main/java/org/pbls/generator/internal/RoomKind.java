package org.pbls.generator.internal;

/** What a room is for, and how many it seats. */
record RoomKind(Type type, int seats) {
    /** Each is a feature of rooms. */
    enum Type {
        LECTURE(0, 30),
        SEMINAR(1, 6),
        COMPUTING(2, 30),
        LABORATORY(3, 30);

        final int feature;

        /** Rooms come in multiples of so many seats. */
        private final int step;

        Type(int feature, int step) {
            this.feature = feature;
            this.step = step;
        }

        RoomKind seating(int people) {
            return new RoomKind(this, (people + step - 1) / step * step);
        }
    }
}
