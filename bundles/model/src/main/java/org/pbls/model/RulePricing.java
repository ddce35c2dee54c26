package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

/** Puts moves, and single events, to a {@link TermLedger}. Broken required rules count at a price that the search sets. */
final class RulePricing {
    private final TermLedger ledger;
    private final RoomMatching matching;
    private final boolean roomsHaveAPrice;
    private double rulePrice = Ranking.STEP;

    RulePricing(Instance instance, CostTables costs, RoomMatching matching) {
        this.matching = matching;
        ledger = new TermLedger(instance, costs);
        roomsHaveAPrice = costs.rooms.any;
    }

    TermLedger ledger() {
        return ledger;
    }

    boolean roomsHaveAPrice() {
        return roomsHaveAPrice;
    }

    double rulePrice() {
        return rulePrice;
    }

    void setRulePrice(double price) {
        rulePrice = price;
    }

    /** Begins a trial with a move's slots, and returns its price so far, or any figure above a limit. */
    double tryTimes(Move move, double limit) {
        for (int step = 0; step < move.size; step++) {
            ledger.shift(move.events[step], move.slot(step));
        }
        return ledger.evaluate(rulePrice, limit);
    }

    /** Goes on with the rooms that the matching has on trial, and returns the whole price, or any figure above a limit. */
    double tryRooms(Move move, double limit) {
        if (!roomsHaveAPrice) {
            return ledger.evaluate(rulePrice, limit);
        }
        for (int change = matching.changes() - 1; change >= 0; change--) {
            int event = matching.changedOccupant(change);
            if (event != NONE) {
                ledger.seat(event, matching.changedRoom(change));
            }
        }
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            ledger.seat(event, move.slots[step] == Move.OUT ? NONE : ledger.roomOf(event));
        }
        return ledger.evaluate(rulePrice, limit);
    }

    /** Returns the most that other rooms for a move's own events could save. */
    double roomShare(Move move) {
        double share = 0;
        for (int step = 0; roomsHaveAPrice && step < move.size; step++) {
            share += ledger.roomShare(move.events[step], rulePrice);
        }
        return share;
    }

    double timeChange(int event, int slot) {
        ledger.shift(event, slot);
        double price = ledger.evaluate(rulePrice, Double.POSITIVE_INFINITY);
        ledger.undo();
        return price;
    }

    /** Returns how far the penalty would fall if an event were left out. */
    int penaltyOf(int event) {
        ledger.shift(event, NONE);
        ledger.seat(event, NONE);
        ledger.evaluate();
        int change = ledger.penaltyChange();
        ledger.undo();
        return -change;
    }

    /** Follows a timetable that was loaded. */
    void load(int[] slots) {
        for (int event = 0; event < slots.length; event++) {
            ledger.shift(event, slots[event]);
        }
        for (int event = 0; roomsHaveAPrice && event < slots.length; event++) {
            ledger.seat(event, matching.roomOf[event]);
        }
        ledger.commit();
    }
}
