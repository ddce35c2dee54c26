package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

/** Decides whether a move is well formed and keeps the hard constraints on slots: clashes, availability, order and pins. */
final class SlotRules {
    private final int events;
    private final int slots;
    private final int rooms;
    private final int[][] predecessors;
    private final int[][] successors;
    private final long[] available;
    private final boolean restricted;
    private final boolean anyRoomless;
    private final boolean anyLong;
    private final int[] lengths;
    private final int[] dayOf;
    private final boolean[] pinned;
    private final ClashGraph graph;
    private final ClashTable clashes;
    private final SlotLists lists;
    private final int[] slotOf;

    /** Numbers the moves checked. An entry below counts only if it bears this number, so none needs clearing. */
    private long stamp;

    // By event.
    private final long[] movedAt;
    private final int[] target;
    private final int[] previousArrival;

    // By slot: how many events leave it, the head of a list of those that arrive, and the one slot that they all
    // come from, if there is one. These let a move of whole slots be checked in linear time.
    private final long[] leftAt;
    private final int[] leavers;
    private final long[] enteredAt;
    private final int[] lastArrival;
    private final int[] commonSource;

    SlotRules(Instance instance, SearchTables tables, ClashTable clashes, SlotLists lists) {
        events = instance.events();
        slots = instance.slots();
        rooms = instance.rooms();
        predecessors = instance.predecessors;
        successors = instance.successors;
        available = tables.available;
        restricted = instance.hasSlotRules();
        anyRoomless = instance.anyRoomless();
        anyLong = tables.anyLong;
        lengths = tables.lengths;
        dayOf = tables.dayOf;
        pinned = new boolean[events];
        for (int event = 0; event < events; event++) {
            pinned[event] = instance.pin(event).fixesSlot();
        }
        graph = tables.graph;
        this.clashes = clashes;
        this.lists = lists;
        slotOf = lists.slotOf;
        movedAt = new long[events];
        target = new int[events];
        previousArrival = new int[events];
        enteredAt = new long[slots];
        lastArrival = new int[slots];
        commonSource = new int[slots];
        leftAt = new long[slots];
        leavers = new int[slots];
    }

    boolean available(int event, int slot) {
        return (available[(slot >> 6) * events + event] >>> slot & 1) != 0;
    }

    long availableSlots(int event, int word) {
        return available[word * events + event];
    }

    /** Checks the order against where the other events are now. */
    boolean inOrder(int event, int slot) {
        stamp++;
        return inOrderAfterMove(event, slot);
    }

    boolean allow(Move move) {
        noteTargets(move);
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            int slot = move.slots[step];
            if (slot == Move.OUT
                    ? pinned[event] && slotOf[event] != NONE
                    : slot != slotOf[event] && !mayEnter(event, slot, move)) {
                return false;
            }
        }
        return true;
    }

    private void noteTargets(Move move) {
        stamp++;
        if (move.size == 0) {
            throw new MalformedMoveException("no steps", move);
        }
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            if (event < 0 || event >= events || movedAt[event] == stamp || !placeExists(move, step)) {
                throw malformed(move, step);
            }
            movedAt[event] = stamp;
            target[event] = move.slot(step);
            int from = slotOf[event];
            if (from != NONE && from != target[event]) {
                leavers[from] = leftAt[from] == stamp ? leavers[from] + 1 : 1;
                leftAt[from] = stamp;
            }
        }
    }

    private boolean placeExists(Move move, int step) {
        int slot = move.slots[step];
        int room = move.rooms[step];
        if (room == Move.ANY_ROOM && !move.binding[step]) {
            return slot == Move.OUT || (slot >= 0 && slot < slots);
        }
        // Whoever passes a room on from an event that has none has made no slip.
        return slot >= 0 && slot < slots && room >= (anyRoomless ? NONE : 0) && room < rooms;
    }

    private MalformedMoveException malformed(Move move, int step) {
        int event = move.events[step];
        int slot = move.slots[step];
        if (event < 0 || event >= events) {
            return new MalformedMoveException("event " + event + " is not 0 to " + (events - 1), move);
        }
        if (movedAt[event] == stamp) {
            return new MalformedMoveException("event " + event + " appears twice", move);
        }
        if (slot < 0 || slot >= slots) {
            return new MalformedMoveException("slot " + slot + " is not 0 to " + (slots - 1), move);
        }
        return new MalformedMoveException("room " + move.rooms[step] + " is not 0 to " + (rooms - 1), move);
    }

    private boolean mayEnter(int event, int slot, Move move) {
        return (anyLong ? overlapsNone(event, slot, move) : clashersLeave(event, slot) && joinsArrivals(event, slot))
                && (!restricted || (available(event, slot) && inOrderAfterMove(event, slot)));
    }

    /** With long events, a slot's list does not tell who is in it. So the move's own steps are looked through. */
    private boolean overlapsNone(int event, int slot, Move move) {
        int inTheWay = clashes.count(event, slot);
        if (inTheWay >= move.size) {
            return false;
        }
        for (int step = 0; step < move.size; step++) {
            int other = move.events[step];
            if (graph.clash(event, other)) {
                if (overlap(event, slot, other, target[other])) {
                    return false;
                }
                inTheWay -= overlap(event, slot, other, slotOf[other]) ? 1 : 0;
            }
        }
        return inTheWay == 0;
    }

    private boolean overlap(int event, int slot, int other, int otherSlot) {
        return otherSlot != NONE
                && otherSlot < slot + lengths[event]
                && slot < otherSlot + lengths[other]
                && dayOf[slot] == dayOf[otherSlot];
    }

    private boolean clashersLeave(int event, int slot) {
        int count = clashes.count(event, slot);
        int leaving = leftAt[slot] == stamp ? leavers[slot] : 0;
        if (count > leaving) {
            return false;
        }
        if (count == 0 || leaving == lists.count(slot)) {
            return true;
        }
        if (count == 1) {
            return slotAfterMove(clashes.sole(event, slot)) != slot;
        }
        for (int i = lists.count(slot) - 1; i >= 0; i--) {
            int other = lists.get(slot, i);
            if (slotAfterMove(other) == slot && graph.clash(event, other)) {
                return false;
            }
        }
        return true;
    }

    private boolean joinsArrivals(int event, int slot) {
        int last = enteredAt[slot] == stamp ? lastArrival[slot] : NONE;
        if (last == NONE) {
            commonSource[slot] = slotOf[event];
        } else if (commonSource[slot] != slotOf[event] || slotOf[event] == NONE) {
            commonSource[slot] = NONE;
            for (int other = last; other != NONE; other = previousArrival[other]) {
                if (graph.clash(event, other)) {
                    return false;
                }
            }
        }
        previousArrival[event] = last;
        lastArrival[slot] = event;
        enteredAt[slot] = stamp;
        return true;
    }

    private boolean inOrderAfterMove(int event, int slot) {
        for (int earlier : predecessors[event]) {
            int earlierSlot = slotAfterMove(earlier);
            if (earlierSlot != NONE && earlierSlot + lengths[earlier] > slot) {
                return false;
            }
        }
        for (int later : successors[event]) {
            int laterSlot = slotAfterMove(later);
            if (laterSlot != NONE && laterSlot < slot + lengths[event]) {
                return false;
            }
        }
        return true;
    }

    private int slotAfterMove(int event) {
        return movedAt[event] == stamp ? target[event] : slotOf[event];
    }
}
