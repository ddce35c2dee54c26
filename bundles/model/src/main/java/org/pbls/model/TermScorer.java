package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Works out what the rules' terms cost in one assignment, from scratch. */
final class TermScorer implements Layout {
    /** Takes a cost before its weight, with its day or {@link Assignment#UNPLACED}. */
    interface Costs {
        void accept(int day, int cost);
    }

    private final Instance instance;
    private final IntUnaryOperator slots;
    private final IntUnaryOperator rooms;
    private int[] scope = {};

    TermScorer(Instance instance, Assignment assignment) {
        this(instance, assignment::slotOf, assignment::roomOf);
    }

    /** Takes each event's slot and room. */
    TermScorer(Instance instance, IntUnaryOperator slots, IntUnaryOperator rooms) {
        this.instance = instance;
        this.slots = slots;
        this.rooms = rooms;
    }

    void score(Term term, Costs costs) {
        if (term instanceof Term.OfDays ofDays) {
            int[] days = daysOf(term.events);
            for (int day = ofDays.first; day <= ofDays.last; day++) {
                costs.accept(day, ofDays.cost(days[day]));
            }
        } else if (term instanceof Term.OfWeek ofWeek) {
            costs.accept(NONE, ofWeek.cost(daysOf(term.events)));
        } else if (term instanceof Term.OfSlot ofSlot) {
            costs.accept(NONE, ofSlot.costAt(slots.applyAsInt(term.events[0])));
        } else if (term instanceof Term.OfRoom ofRoom) {
            costs.accept(NONE, ofRoom.costIn(rooms.applyAsInt(term.events[0])));
        } else {
            scope = term.events;
            costs.accept(NONE, ((Term.Scope) term).cost(this));
        }
    }

    /** Returns a term's cost before its weight. */
    int total(Term term) {
        int[] total = {0};
        score(term, (day, cost) -> total[0] += cost);
        return total[0];
    }

    /** Returns the busy periods of each day of someone who has these events. What runs past a day's end is cut off. */
    int[] daysOf(int[] events) {
        Week week = instance.week();
        int[] days = new int[week.days()];
        for (int event : events) {
            int slot = slots.applyAsInt(event);
            if (slot != NONE) {
                days[week.dayOf(slot)] |=
                        Day.span(week.periodOf(slot), instance.length(event)) & Day.span(0, week.periods());
            }
        }
        return days;
    }

    @Override
    public int slotOf(int event) {
        return slots.applyAsInt(listed(event));
    }

    @Override
    public int dayOf(int event) {
        return slotOf(event) == NONE ? NONE : instance.week().dayOf(slotOf(event));
    }

    @Override
    public int roomOf(int event) {
        return rooms.applyAsInt(listed(event));
    }

    /** The search would not notice when any other event moves. */
    private int listed(int event) {
        if (Arrays.binarySearch(scope, event) < 0) {
            throw new IllegalArgumentException("event " + event + " is not in the scope that it listed");
        }
        return event;
    }
}
