package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

/**
 * The fast path for the two commonest moves: one event to a slot, and two one-period events swapping slots. It checks and prices
 * them in one go, with none of the bookkeeping that {@link SlotRules} and {@link Pricing} need for a move of any shape.
 */
final class ShortMoves {
    /** The answer for a move of another shape, or one that may be malformed. */
    static final int NOT_SHORT = Integer.MIN_VALUE;

    static final int INFEASIBLE = Integer.MAX_VALUE;

    private final int[] slotOf;
    private final int slots;
    private final int rooms;
    private final boolean restricted;
    private final boolean anyLong;
    private final ClashGraph graph;
    private final ClashTable clashes;
    private final SlotRules rules;
    private final DayLedger days;

    ShortMoves(Instance instance, int[] slotOf, ClashTable clashes, SlotRules rules, DayLedger days) {
        this.slotOf = slotOf;
        this.clashes = clashes;
        this.rules = rules;
        this.days = days;
        slots = instance.slots();
        rooms = instance.rooms();
        restricted = instance.hasSlotRules();
        graph = instance.tables().graph;
        anyLong = instance.tables().anyLong;
    }

    /** Returns the change in penalty, {@link #INFEASIBLE} or {@link #NOT_SHORT}. */
    int penaltyChange(Move move) {
        if (move.size == 1 && relocates(move, 0)) {
            return relocation(move.events[0], move.slots[0]);
        }
        if (move.size == 2 && !anyLong && relocates(move, 0) && relocates(move, 1)) {
            int a = move.events[0];
            int b = move.events[1];
            return move.slots[0] == slotOf[b] && move.slots[1] == slotOf[a] ? swap(a, b) : NOT_SHORT;
        }
        return NOT_SHORT;
    }

    /** Tells whether a step is well formed and takes a placed event to another slot. */
    private boolean relocates(Move move, int step) {
        int event = move.events[step];
        int slot = move.slots[step];
        int room = move.rooms[step];
        return below(event, slotOf.length)
                && below(slot, slots)
                && (below(room, rooms) || (room == Move.ANY_ROOM && !move.binding[step]))
                && slotOf[event] != NONE
                && slotOf[event] != slot;
    }

    private int relocation(int event, int to) {
        if (clashes.count(event, to) != 0 || !permitted(event, to)) {
            return INFEASIBLE;
        }
        int from = slotOf[event];
        return days.penaltyAfterMove(event, from, to) - days.penaltyAt(event, from);
    }

    private int swap(int a, int b) {
        int slotA = slotOf[a];
        int slotB = slotOf[b];
        int eachOther = graph.clash(a, b) ? 1 : 0;
        // Two events that are ordered fail the test of order here, as they should: a swap reverses them.
        boolean feasible = clashes.count(a, slotB) == eachOther
                && clashes.count(b, slotA) == eachOther
                && permitted(a, slotB)
                && permitted(b, slotA);
        return feasible ? days.swapChange(a, slotA, b, slotB) : INFEASIBLE;
    }

    private boolean permitted(int event, int slot) {
        return !restricted || (rules.available(event, slot) && rules.inOrder(event, slot));
    }

    private static boolean below(int value, int bound) {
        return value >= 0 && value < bound;
    }
}
