package org.pbls.model;

/**
 * The teaching week. Slots are numbered from 0, day by day: {@code slot = day * periods + period}. Immutable.
 *
 * @param days the number of days, 1 to {@value #MAX_DAYS}
 * @param periods the number of slots in each day, 1 to {@value #MAX_PERIODS}
 */
public record Week(int days, int periods) {
    /** The most days in a week. */
    public static final int MAX_DAYS = 14;

    /** The most periods in a day. */
    public static final int MAX_PERIODS = 32;

    /** The most slots in a week. */
    public static final int MAX_SLOTS = 256;

    /** Five days of nine periods, the week of the public benchmarks. */
    public static final Week STANDARD = new Week(5, 9);

    /** Refuses a week outside the limits with an {@link IllegalArgumentException}. */
    public Week {
        Ranges.require("days", days, 1, MAX_DAYS);
        Ranges.require("periods", periods, 1, MAX_PERIODS);
        Ranges.require("the slots of a week", days * periods, 1, MAX_SLOTS);
    }

    /** Returns the number of slots in the week. */
    public int slots() {
        return days * periods;
    }

    /** Returns the day of a slot. This divides: in a hot loop, prefer {@link TimetableView#dayOf}. */
    public int dayOf(int slot) {
        return slot / periods;
    }

    /** Returns the position of a slot within its day. */
    public int periodOf(int slot) {
        return slot % periods;
    }
}
