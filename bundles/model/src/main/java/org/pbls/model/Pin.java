package org.pbls.model;

/**
 * What a user has fixed about an event. Each part is a number from 0, or {@link Assignment#UNPLACED} if it is open.
 * Immutable.
 *
 * @param day its day
 * @param period its period within a day
 * @param room its room
 */
public record Pin(int day, int period, int room) {
    /** Fixes nothing. */
    public static final Pin FREE = new Pin(Assignment.UNPLACED, Assignment.UNPLACED, Assignment.UNPLACED);

    /** Tells whether both the day and the period are fixed. Once such an event is placed, no move can leave it out. */
    public boolean fixesSlot() {
        return day != Assignment.UNPLACED && period != Assignment.UNPLACED;
    }

    /** Returns the slot, if {@link #fixesSlot}. */
    public int slot(Week week) {
        return day * week.periods() + period;
    }

    /** Tells whether the day and the period allow a slot. */
    public boolean allows(Week week, int slot) {
        return (day == Assignment.UNPLACED || day == week.dayOf(slot))
                && (period == Assignment.UNPLACED || period == week.periodOf(slot));
    }
}
