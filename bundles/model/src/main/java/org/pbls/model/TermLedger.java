package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.stream.IntStream;

/**
 * Keeps the last value of each of the {@link LiveTerms}, and the costs of rooms. A change is first made on trial: {@link
 * #shift} and {@link #seat} mark the terms that it touches, and {@link #evaluate} asks those again. {@link #undo} or
 * {@link #commit} must follow.
 */
final class TermLedger implements Layout {
    /** More than sums of prices can be off by, so that no move is given up on through rounding. */
    private static final double ROUNDING = 1e-3;

    private final LiveTerms live;
    private final RoomCosts roomCosts;
    private final int periods;
    private final int days;
    private final int[] lengths;

    /** By {@code slot + 1}, so that an event that is left out has no day. */
    private final int[] dayOfSlot;

    // By event, as they are on trial.
    private final int[] slots;
    private final int[] rooms;

    private final BusyDays busyDays;
    private final int[][] busy;
    private final Breaches breaches;
    private final double[] stress;

    // By entry, with the weight.
    private final int[] values;
    private final int[] trialValues;
    private final boolean[] required;

    private final boolean[] marked;
    private final int[] markedEntries;
    private int marks;
    private int evaluated;

    // Pairs of an event and what it had before the trial.
    private final int[] shifted;
    private final int[] seated;
    private int shifts;
    private int seats;

    private int penalty;
    private int broken;
    private int penaltyChange;
    private int brokenChange;

    /** Like {@link #brokenChange}, with each breach counted by its stress. */
    private double stressChange;

    /** How many of the days on trial have had their entries marked. */
    private int daysMarked;

    TermLedger(Instance instance, CostTables costs) {
        live = costs.live;
        roomCosts = costs.rooms;
        periods = instance.week().periods();
        days = instance.week().days();
        lengths = instance.tables().lengths;
        dayOfSlot = IntStream.range(NONE, instance.slots())
                .map(slot -> slot == NONE ? NONE : slot / periods)
                .toArray();
        slots = Assignment.empty(instance.events()).slots.clone();
        rooms = slots.clone();
        busyDays = new BusyDays(live.people, days);
        busy = busyDays.busy;
        breaches = new Breaches(live);
        stress = breaches.stress;
        int entries = live.terms.length;
        values = new int[entries];
        trialValues = new int[entries];
        required = new boolean[entries];
        marked = new boolean[entries];
        markedEntries = new int[entries];
        shifted = new int[2 * slots.length];
        seated = new int[2 * slots.length];
        for (int entry = 0; entry < entries; entry++) {
            required[entry] = live.terms[entry].use.required();
            mark(entry);
        }
        commit();
    }

    int penalty() {
        return penalty;
    }

    int broken() {
        return broken;
    }

    /** Returns what the trial adds to the penalty, as far as it has been evaluated. */
    int penaltyChange() {
        return penaltyChange;
    }

    Breaches breaches() {
        return breaches;
    }

    /** Gives an event another slot. A trial may shift each event once. */
    void shift(int event, int slot) {
        int from = slots[event];
        if (from == slot) {
            return;
        }
        shifted[shifts++] = event;
        shifted[shifts++] = from;
        slots[event] = slot;
        markAll(live.byTime[event]);
        toggle(event, from);
        toggle(event, slot);
    }

    /** Gives an event its room, once all events are shifted. Each that was shifted needs this, if rooms have a price. */
    void seat(int event, int room) {
        int from = rooms[event];
        markAll(live.byBoth[event]);
        if (from != room) {
            seated[seats++] = event;
            seated[seats++] = from;
            rooms[event] = room;
            penaltyChange += roomCosts.points(event, room) - roomCosts.points(event, from);
            int more = roomCosts.breaches(event, room) - roomCosts.breaches(event, from);
            brokenChange += more;
            stressChange += more;
            markAll(live.byRoom[event]);
        }
    }

    /**
     * Returns the price of the trial, or any figure above a limit once it is sure to end there. Most moves break something at
     * once, and touch little that they could mend.
     */
    double evaluate(double rulePrice, double limit) {
        markChangedDays();
        double mendable = 0;
        for (int i = evaluated; i < marks; i++) {
            mendable += priceOf(markedEntries[i], rulePrice);
        }
        while (evaluated < marks) {
            int entry = markedEntries[evaluated++];
            int value = valueOf(entry);
            trialValues[entry] = value;
            if ((value | values[entry]) != 0) {
                mendable -= priceOf(entry, rulePrice);
                count(entry, value - values[entry]);
                double least = penaltyChange + rulePrice * stressChange - mendable;
                if (least > limit + ROUNDING && evaluated < marks) {
                    return least;
                }
            }
        }
        return penaltyChange + rulePrice * stressChange;
    }

    void evaluate() {
        evaluate(0, Double.POSITIVE_INFINITY);
    }

    void undo() {
        while (shifts > 0) {
            shifts -= 2;
            slots[shifted[shifts]] = shifted[shifts + 1];
        }
        busyDays.endTrial(false);
        while (seats > 0) {
            seats -= 2;
            rooms[seated[seats]] = seated[seats + 1];
        }
        endTrial();
    }

    void commit() {
        evaluate();
        for (int i = 0; i < marks; i++) {
            int entry = markedEntries[i];
            if (values[entry] != trialValues[entry]) {
                values[entry] = trialValues[entry];
                breaches.note(entry, required[entry], values[entry]);
            }
        }
        busyDays.endTrial(true);
        penalty += penaltyChange;
        broken += brokenChange;
        shifts = 0;
        seats = 0;
        endTrial();
    }

    /** Returns the price of all that another time for an event could put right. */
    double timeShare(int event, double rulePrice) {
        double share = priceOf(live.byTime[event], rulePrice) + priceOf(live.byBoth[event], rulePrice);
        for (int person : live.peopleOf[event]) {
            // Each day counts, as the event may also be what another one lacks.
            for (int day = 0; day < days; day++) {
                share += priceOf(live.byDay[person * days + day], rulePrice);
            }
        }
        return share;
    }

    /** Returns the price of all that another room for an event could put right. */
    double roomShare(int event, double rulePrice) {
        return roomCosts.points(event, rooms[event])
                + rulePrice * roomCosts.breaches(event, rooms[event])
                + priceOf(live.byRoom[event], rulePrice)
                + priceOf(live.byBoth[event], rulePrice);
    }

    /** Asks every term again, and names a rule whose answer has changed. */
    void check() {
        for (int entry = 0; entry < values.length; entry++) {
            int again = valueOf(entry);
            if (again != values[entry]) {
                throw live.terms[entry].unrepeatable(values[entry], again);
            }
        }
    }

    @Override
    public int slotOf(int event) {
        return slots[event];
    }

    @Override
    public int dayOf(int event) {
        return dayOfSlot[slots[event] + 1];
    }

    @Override
    public int roomOf(int event) {
        return rooms[event];
    }

    private int valueOf(int entry) {
        Term term = live.terms[entry];
        if (term instanceof Term.Scope scope) {
            return term.weight * scope.cost(this);
        }
        if (term instanceof Term.OfDays ofDays) {
            return term.weight * ofDays.cost(busy[live.personOf[entry]][live.dayOf[entry]]);
        }
        if (term instanceof Term.OfWeek ofWeek) {
            return term.weight * ofWeek.cost(busy[live.personOf[entry]]);
        }
        return term.weight * ((Term.OfSlot) term).costAt(slots[term.events[0]]);
    }

    private double priceOf(int[] entries, double rulePrice) {
        double price = 0;
        for (int entry : entries) {
            price += priceOf(entry, rulePrice);
        }
        return price;
    }

    private double priceOf(int entry, double rulePrice) {
        int value = values[entry];
        return value == 0 || !required[entry] ? value : rulePrice * stress[entry] * value;
    }

    private void count(int entry, int change) {
        if (required[entry]) {
            brokenChange += change;
            stressChange += stress[entry] * change;
        } else {
            penaltyChange += change;
        }
    }

    private void toggle(int event, int slot) {
        if (slot != NONE) {
            int day = dayOfSlot[slot + 1];
            busyDays.toggle(
                    live.peopleOf[event], day, Day.span(slot - day * periods, lengths[event]) & Day.span(0, periods));
        }
    }

    private void markChangedDays() {
        for (; daysMarked < busyDays.touched(); daysMarked++) {
            int day = busyDays.changed(daysMarked);
            if (day != NONE) {
                markAll(live.byDay[day]);
            }
        }
    }

    private void markAll(int[] entries) {
        for (int entry : entries) {
            mark(entry);
        }
    }

    private void mark(int entry) {
        if (!marked[entry]) {
            marked[entry] = true;
            markedEntries[marks++] = entry;
        }
    }

    private void endTrial() {
        while (marks > 0) {
            marked[markedEntries[--marks]] = false;
        }
        evaluated = 0;
        penaltyChange = 0;
        brokenChange = 0;
        stressChange = 0;
        daysMarked = 0;
    }
}
