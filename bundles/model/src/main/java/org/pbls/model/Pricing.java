package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

/** Works out what a move would do to the penalty. The move must keep the {@link SlotRules}. */
final class Pricing {
    private final StudentDays days;
    private final int[] slotOf;
    private final int[] dayOf;

    Pricing(StudentDays days, int[] slotOf, int[] dayOf) {
        this.days = days;
        this.slotOf = slotOf;
        this.dayOf = dayOf;
    }

    int penaltyChange(Move move) {
        int change = 0;
        int daysTouched = 0;
        // The slots touched, as 128 bits.
        long early = 0;
        long late = 0;
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            int from = slotOf[event];
            int to = move.slot(step);
            if (from != NONE) {
                change -= days.penaltyAt(event, from);
                daysTouched |= 1 << dayOf[from];
                early |= from < Long.SIZE ? 1L << from : 0;
                late |= from < Long.SIZE ? 0 : 1L << from;
            }
            if (to != NONE) {
                change += days.penaltyAt(event, to);
                daysTouched |= 1 << dayOf[to];
                early |= to < Long.SIZE ? 1L << to : 0;
                late |= to < Long.SIZE ? 0 : 1L << to;
            }
        }
        // Margins add up exactly as long as no student's day can change in two periods.
        boolean oneSlotPerDay = Long.bitCount(early) + Long.bitCount(late) == Integer.bitCount(daysTouched);
        return oneSlotPerDay ? change : studentByStudent(move);
    }

    private int studentByStudent(Move move) {
        int change = sketch(move);
        sketch(move);
        return change;
    }

    private int sketch(Move move) {
        int change = 0;
        for (int step = 0; step < move.size; step++) {
            change += days.sketch(move.events[step], slotOf[move.events[step]], move.slot(step));
        }
        return change;
    }
}
