package org.pbls.generator.internal;

import java.util.BitSet;
import org.pbls.model.Week;

/** The week of a group, a teacher or a room while the hidden timetable is laid out. Sets of slots are bits. */
final class Diary {
    static final Week WEEK = Week.STANDARD;

    /** The period of the lunch break. */
    static final int LUNCH = 4;

    private static final long DAY = (1L << WEEK.periods()) - 1;

    /** The slots in which there can be no class. */
    final long away;

    private final int mostADay;
    private final int mostDays;
    private long busy;

    Diary(long away, int mostADay, int mostDays) {
        this.away = away;
        this.mostADay = mostADay;
        this.mostDays = mostDays;
    }

    static long day(int day) {
        return DAY << (day * WEEK.periods());
    }

    /** Returns a morning, or for an odd number an afternoon. */
    static long halfDay(int half) {
        return span(half / 2 * WEEK.periods() + half % 2 * (LUNCH + 1), LUNCH);
    }

    static long span(int start, int length) {
        return ((1L << length) - 1) << start;
    }

    static int[] slots(long bits) {
        return BitSet.valueOf(new long[] {bits}).stream().toArray();
    }

    Diary copy() {
        Diary copy = new Diary(away, mostADay, mostDays);
        copy.busy = busy;
        return copy;
    }

    /** Returns where another class could start, within the limits. */
    long starts(int length) {
        int days = 0;
        for (int day = 0; day < WEEK.days(); day++) {
            days += (busy & day(day)) == 0 ? 0 : 1;
        }
        long starts = 0;
        for (int day = 0; day < WEEK.days(); day++) {
            int periods = Long.bitCount(busy & day(day));
            if (periods + length <= mostADay && (periods > 0 || days < mostDays)) {
                long free = (halfDay(2 * day) | halfDay(2 * day + 1)) & ~busy & ~away;
                for (int i = 1; i < length; i++) {
                    free &= free >>> 1;
                }
                starts |= free;
            }
        }
        return starts;
    }

    void book(int start, int length) {
        busy |= span(start, length);
    }

    int periods() {
        return Long.bitCount(busy);
    }
}
