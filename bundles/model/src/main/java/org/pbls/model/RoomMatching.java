package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;

/**
 * Keeps each slot's events matched to rooms that suit them. A newcomer gets a room by one augmenting path over bit sets
 * of rooms. A move's changes are journalled, so that they can be tried and taken back.
 */
final class RoomMatching {
    final int[] roomOf;

    private final int rooms;
    private final int words;
    private final long[] suitable;
    private final long[] closed;

    /** At {@code slot * rooms + room}. */
    private final int[] occupant;

    /** At {@code slot * words + word}. Bits past the last room are set too, but suit no event. */
    private final long[] free;

    /** By event: the move on trial demands its room, so no path may displace it. */
    private final boolean[] bound;

    private final long[] visited;

    /** Triples of slot, room and former occupant. */
    private int[] journal = new int[3 * 64];

    private int journalled;

    RoomMatching(Instance instance, SearchTables tables) {
        rooms = instance.rooms();
        words = tables.roomWords;
        suitable = tables.suitable;
        closed = tables.closed;
        roomOf = new int[instance.events()];
        occupant = new int[instance.slots() * rooms];
        free = new long[instance.slots() * words];
        bound = new boolean[instance.events()];
        visited = new long[words];
        Arrays.fill(roomOf, NONE);
        Arrays.fill(occupant, NONE);
        Arrays.setAll(free, word -> ~closed[word]);
    }

    int occupant(int slot, int room) {
        return occupant[slot * rooms + room];
    }

    boolean canTake(int event, int slot, int room) {
        return ((suitable[event * words + (room >> 6)] & free[slot * words + (room >> 6)]) >>> room & 1) != 0;
    }

    int freeRoom(int event, int slot) {
        for (int word = 0; word < words; word++) {
            long open = suitable[event * words + word] & free[slot * words + word];
            if (open != 0) {
                return word << 6 | Long.numberOfTrailingZeros(open);
            }
        }
        return NONE;
    }

    /** Tells whether an event could be matched in a slot, if the given room (or {@code NONE}) were vacated. */
    boolean admits(int event, int slot, int vacated) {
        if (words == 1) {
            return admitsAmongFewRooms(event, slot, free[slot] | (vacated == NONE ? 0 : 1L << vacated));
        }
        if (vacated != NONE) {
            record(slot, vacated, NONE);
        }
        boolean matched = match(event, slot);
        rollBack();
        return matched;
    }

    private boolean admitsAmongFewRooms(int event, int slot, long open) {
        long reached = suitable[event];
        long seen = closed[slot];
        while ((reached & open) == 0) {
            long fresh = reached & ~seen;
            if (fresh == 0) {
                return false;
            }
            seen |= Long.lowestOneBit(fresh);
            reached |= suitable[occupant[slot * rooms + Long.numberOfTrailingZeros(fresh)]];
        }
        return true;
    }

    void take(int event, int slot, int room) {
        set(slot, room, event);
        roomOf[event] = room;
    }

    void release(int event, int slot) {
        if (roomOf[event] != NONE) {
            set(slot, roomOf[event], NONE);
            roomOf[event] = NONE;
        }
    }

    /** Finds rooms for a move, on trial. Whatever the answer, {@link #rollBack} or {@link #commit} must follow. */
    boolean arrange(Move move, int[] slotOf) {
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            if (slotOf[event] != NONE) {
                record(slotOf[event], roomOf[event], NONE);
            }
        }
        boolean arranged = takeDemandedRooms(move) && matchTheRest(move);
        for (int step = 0; step < move.size; step++) {
            bound[move.events[step]] = false;
        }
        return arranged;
    }

    void rollBack() {
        while (journalled > 0) {
            journalled -= 3;
            set(journal[journalled], journal[journalled + 1], journal[journalled + 2]);
        }
    }

    void commit(Move move) {
        for (int step = 0; step < move.size; step++) {
            roomOf[move.events[step]] = NONE;
        }
        for (int entry = 0; entry < journalled; entry += 3) {
            int event = occupant(journal[entry], journal[entry + 1]);
            if (event != NONE) {
                roomOf[event] = journal[entry + 1];
            }
        }
        journalled = 0;
    }

    private boolean takeDemandedRooms(Move move) {
        for (int step = 0; step < move.size; step++) {
            if (move.binding[step]) {
                if (!takeNamedRoom(move, step)) {
                    return false;
                }
                bound[move.events[step]] = true;
            }
        }
        return true;
    }

    private boolean matchTheRest(Move move) {
        for (int step = 0; step < move.size; step++) {
            boolean settled = move.binding[step] || move.slots[step] == Move.OUT || takeNamedRoom(move, step);
            if (!settled && !match(move.events[step], move.slots[step])) {
                return false;
            }
        }
        return true;
    }

    private boolean takeNamedRoom(Move move, int step) {
        int room = move.rooms[step];
        if (room == Move.ANY_ROOM || !canTake(move.events[step], move.slots[step], room)) {
            return false;
        }
        record(move.slots[step], room, move.events[step]);
        return true;
    }

    private boolean match(int event, int slot) {
        for (int word = 0; word < words; word++) {
            visited[word] = closed[slot * words + word];
        }
        return augment(event, slot);
    }

    private boolean augment(int event, int slot) {
        int open = freeRoom(event, slot);
        if (open != NONE) {
            record(slot, open, event);
            return true;
        }
        for (int word = 0; word < words; word++) {
            long fresh = suitable[event * words + word] & ~visited[word];
            visited[word] |= fresh;
            for (; fresh != 0; fresh &= fresh - 1) {
                int room = word << 6 | Long.numberOfTrailingZeros(fresh);
                int holder = occupant(slot, room);
                if (!bound[holder] && augment(holder, slot)) {
                    record(slot, room, event);
                    return true;
                }
            }
        }
        return false;
    }

    /** Changes a room's occupant, on trial. */
    void record(int slot, int room, int event) {
        if (journalled == journal.length) {
            journal = Arrays.copyOf(journal, 2 * journalled);
        }
        journal[journalled] = slot;
        journal[journalled + 1] = room;
        journal[journalled + 2] = occupant(slot, room);
        journalled += 3;
        set(slot, room, event);
    }

    private void set(int slot, int room, int event) {
        occupant[slot * rooms + room] = event;
        int word = slot * words + (room >> 6);
        free[word] = event == NONE ? free[word] | 1L << room : free[word] & ~(1L << room);
    }
}
