package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

/** Works out what a move would do to the part of the penalty that is in tables. The move must keep the {@link SlotRules}. */
final class Pricing {
    private final DayLedger days;
    private final int[] slotOf;
    private final int[] dayOf;
    private final int[] lengths;

    /** By day: the slot that the move in hand touches there, if it touches that day. */
    private final int[] touched;

    Pricing(Instance instance, DayLedger days, int[] slotOf) {
        this.days = days;
        this.slotOf = slotOf;
        dayOf = instance.tables().dayOf;
        lengths = instance.tables().lengths;
        touched = new int[instance.week().days()];
    }

    /** Margins add up exactly as long as nobody's day can change in two periods. */
    int penaltyChange(Move move) {
        int change = 0;
        int daysTouched = 0;
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            int from = slotOf[event];
            int to = move.slot(step);
            if (lengths[event] > 1 || isSecondOfItsDay(from, daysTouched)) {
                return personByPerson(move);
            }
            daysTouched |= touch(from);
            if (isSecondOfItsDay(to, daysTouched)) {
                return personByPerson(move);
            }
            daysTouched |= touch(to);
            change += (to == NONE ? 0 : days.penaltyAt(event, to)) - (from == NONE ? 0 : days.penaltyAt(event, from));
        }
        return change;
    }

    private boolean isSecondOfItsDay(int slot, int daysTouched) {
        return slot != NONE && (daysTouched >> dayOf[slot] & 1) != 0 && touched[dayOf[slot]] != slot;
    }

    /** Returns the day's bit. */
    private int touch(int slot) {
        if (slot == NONE) {
            return 0;
        }
        touched[dayOf[slot]] = slot;
        return 1 << dayOf[slot];
    }

    private int personByPerson(Move move) {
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
