package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import org.jspecify.annotations.Nullable;

/**
 * Finds the rooms for a move, on trial. Among one-period events it finds some whenever there are any. With long events that
 * is a hard problem, and it only tries to clear a few rooms. Where rooms have a price, it looks for cheap ones.
 *
 * <p>The same move on the same timetable always gets the same rooms, so that it costs what it was priced at.
 */
final class Seating {
    /** The most rooms that are tried for one event by sending their holders elsewhere. */
    private static final int TRIES = 6;

    private final RoomMatching matching;
    private final int[] slotOf;
    private final int[] lengths;
    private final boolean anyLong;
    private final boolean[] roomless;

    /** Null unless rooms have a price. */
    private final @Nullable RoomCosts costs;

    private final Assignment earlier;
    private final int[] evicted;
    private final int[] evictedFrom;

    /** By step: whether it has its room. */
    private boolean[] settled = new boolean[8];

    Seating(Instance instance, RoomMatching matching, int[] slotOf, @Nullable RoomCosts costs) {
        this.matching = matching;
        this.slotOf = slotOf;
        this.costs = costs;
        lengths = instance.tables().lengths;
        anyLong = instance.tables().anyLong;
        roomless = new boolean[instance.events()];
        for (int event = 0; event < roomless.length; event++) {
            roomless[event] = !instance.needsRoom(event);
        }
        earlier = instance.objective()
                .earlier()
                .filter(any -> instance.objective().stability() > 0)
                .orElseGet(() -> Assignment.empty(instance.events()));
        evicted = new int[instance.week().periods()];
        evictedFrom = new int[evicted.length];
    }

    /** Whatever the answer, the matching must then be rolled back or committed. */
    boolean arrange(Move move) {
        if (settled.length < move.size) {
            settled = new boolean[move.events.length];
        }
        for (int step = 0; step < move.size; step++) {
            vacate(move.events[step]);
            settled[step] = move.slots[step] == Move.OUT || roomless[move.events[step]];
        }
        boolean arranged = takeDemandedRooms(move);
        if (arranged && (costs != null || anyLong)) {
            takeFamiliarRooms(move);
        }
        for (int step = 0; arranged && step < move.size; step++) {
            arranged = settled[step]
                    || take(move.events[step], move.slots[step], move.rooms[step])
                    || seat(move.events[step], move.slots[step]);
        }
        for (int step = 0; step < move.size; step++) {
            matching.bound[move.events[step]] = false;
        }
        return arranged;
    }

    /** Tells whether an event could be given a room in a slot, if another (or {@code NONE}) left its own. */
    boolean admits(int event, int slot, int leaving) {
        if (roomless[event]) {
            return true;
        }
        if (matching.fewRooms()) {
            return matching.admitsAmongFewRooms(
                    event, slot, leaving != NONE && slotOf[leaving] == slot ? matching.roomOf[leaving] : NONE);
        }
        if (matching.freeRoom(event, slot) != NONE) {
            return true;
        }
        if (leaving != NONE) {
            vacate(leaving);
        }
        if (anyLong && leaving != event) {
            vacate(event);
        }
        boolean found = seatAnywhere(event, slot);
        matching.rollBackTo(0);
        return found;
    }

    /** Frees the room that an event had before the trial, if it has one. */
    void vacate(int event) {
        if (matching.roomOf[event] != NONE) {
            matching.hold(event, slotOf[event], matching.roomOf[event], NONE);
        }
    }

    /** Takes a room if it is one, suits the event and is free. */
    boolean take(int event, int slot, int room) {
        if (room < 0 || !matching.canTake(event, slot, room)) {
            return false;
        }
        matching.hold(event, slot, room, event);
        return true;
    }

    private boolean takeDemandedRooms(Move move) {
        for (int step = 0; step < move.size; step++) {
            if (move.binding[step] && !settled[step]) {
                if (!take(move.events[step], move.slots[step], move.rooms[step])) {
                    return false;
                }
                matching.bound[move.events[step]] = true;
                settled[step] = true;
            }
        }
        return true;
    }

    /** Each event gets the room that it prefers, had earlier or has now, before any other event can take that. */
    private void takeFamiliarRooms(Move move) {
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            int slot = move.slots[step];
            settled[step] = settled[step]
                    || take(event, slot, move.rooms[step])
                    || (earlier.slotOf(event) == slot && take(event, slot, earlier.roomOf(event)))
                    || take(event, slot, matching.roomOf[event]);
        }
    }

    private boolean seat(int event, int slot) {
        return (costs != null && seatCheaply(event, slot, costs)) || seatAnywhere(event, slot);
    }

    private boolean seatAnywhere(int event, int slot) {
        if (lengths[event] == 1 ? matching.match(event, slot) : take(event, slot, matching.freeRoom(event, slot))) {
            return true;
        }
        int room = NONE;
        for (int tries = 0; anyLong && tries < TRIES; tries++) {
            room = matching.nextOpenRoom(event, slot, room + 1);
            if (room == NONE) {
                return false;
            }
            if (clearAndTake(event, slot, room)) {
                return true;
            }
        }
        return false;
    }

    /** Takes a room whose holders can all go elsewhere, or changes nothing. */
    private boolean clearAndTake(int event, int slot, int room) {
        int before = matching.changes();
        int count = 0;
        for (int held = slot; held < slot + lengths[event]; held++) {
            int holder = matching.occupant(held, room);
            if (holder != NONE) {
                if (matching.bound[holder]) {
                    matching.rollBackTo(before);
                    return false;
                }
                int start = held;
                while (start > 0 && matching.occupant(start - 1, room) == holder) {
                    start--;
                }
                matching.hold(holder, start, room, NONE);
                evicted[count] = holder;
                evictedFrom[count++] = start;
            }
        }
        matching.hold(event, slot, room, event);
        matching.bound[event] = true;
        boolean housed = true;
        for (int i = 0; housed && i < count; i++) {
            int holder = evicted[i];
            housed = lengths[holder] == 1
                    ? matching.match(holder, evictedFrom[i])
                    : take(holder, evictedFrom[i], matching.freeRoom(holder, evictedFrom[i]));
        }
        matching.bound[event] = false;
        matching.rollBackTo(housed ? matching.changes() : before);
        return housed;
    }

    /** Takes the cheapest free room, unless sending the holder of a cheaper one elsewhere costs less than it saves. */
    private boolean seatCheaply(int event, int slot, RoomCosts prices) {
        int free = cheapestFree(event, slot, prices);
        if (free == NONE) {
            return false;
        }
        int chosen = free;
        int refuge = NONE;
        long least = prices.rank(event, free);
        int[] rooms = prices.cheapestFirst[event];
        for (int i = 0;
                i < Math.min(TRIES, rooms.length) && lengths[event] == 1 && prices.rank(event, rooms[i]) < least;
                i++) {
            int holder = matching.occupant(slot, rooms[i]);
            boolean movable = holder != NONE && !matching.bound[holder] && lengths[holder] == 1;
            int other = movable ? cheapestFree(holder, slot, prices) : NONE;
            long total = other == NONE
                    ? least
                    : prices.rank(event, rooms[i]) + prices.rank(holder, other) - prices.rank(holder, rooms[i]);
            if (total < least) {
                least = total;
                chosen = rooms[i];
                refuge = other;
            }
        }
        if (refuge != NONE) {
            matching.record(slot, refuge, matching.occupant(slot, chosen));
        }
        matching.hold(event, slot, chosen, event);
        return true;
    }

    /** Among the cheapest free rooms, one that a mate has comes first. */
    private int cheapestFree(int event, int slot, RoomCosts prices) {
        for (int cheapest : prices.cheapestFirst[event]) {
            if (matching.canTake(event, slot, cheapest)) {
                for (int mate : prices.mates[event]) {
                    int room = matching.roomOf[mate];
                    if (room != NONE
                            && matching.canTake(event, slot, room)
                            && prices.rank(event, room) <= prices.rank(event, cheapest)) {
                        return room;
                    }
                }
                return cheapest;
            }
        }
        return NONE;
    }
}
