package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;

/**
 * Keeps who is in each room and slot. A one-period newcomer gets a room by one augmenting path over bit sets of rooms, on
 * which long events stay put. A move's changes are journalled, so that they can be tried and taken back.
 */
final class RoomMatching {
    /** By event. It changes only when a trial is committed. */
    final int[] roomOf;

    /** By event: the move on trial has settled its room, so no path may displace it. */
    final boolean[] bound;

    private final int rooms;
    private final int words;
    private final long[] suitable;
    private final long[] closed;
    private final int[] lengths;
    private final boolean anyLong;

    /** At {@code slot * rooms + room}. */
    private final int[] occupant;

    /** At {@code slot * words + word}. Bits past the last room are set too, but suit no event. */
    private final long[] free;

    private final long[] visited;

    /** Triples of slot, room and former occupant. */
    private int[] journal = new int[3 * 64];

    private int journalled;

    RoomMatching(Instance instance, SearchTables tables) {
        rooms = instance.rooms();
        words = tables.roomWords;
        suitable = tables.suitable;
        closed = tables.closed;
        lengths = tables.lengths;
        anyLong = tables.anyLong;
        roomOf = new int[instance.events()];
        occupant = new int[instance.slots() * rooms];
        // No room is free after the week's end, where a long event might reach.
        free = new long[(instance.slots() + instance.week().periods()) * words];
        bound = new boolean[instance.events()];
        visited = new long[words];
        Arrays.fill(roomOf, NONE);
        Arrays.fill(occupant, NONE);
        Arrays.setAll(free, word -> word < closed.length ? ~closed[word] : 0);
    }

    int occupant(int slot, int room) {
        return occupant[slot * rooms + room];
    }

    boolean canTake(int event, int slot, int room) {
        return (freeRooms(event, slot, room >> 6) >>> room & 1) != 0;
    }

    int freeRoom(int event, int slot) {
        for (int word = 0; word < words; word++) {
            long open = freeRooms(event, slot, word);
            if (open != 0) {
                return word << 6 | Long.numberOfTrailingZeros(open);
            }
        }
        return NONE;
    }

    /** Returns the first room from a given one on that suits an event and is not closed while it lasts, or {@code NONE}. */
    int nextOpenRoom(int event, int slot, int from) {
        for (int word = from >> 6; word < words; word++) {
            long open = suitable[event * words + word] & (word == from >> 6 ? -1L << from : -1L);
            for (int held = slot; held < slot + lengths[event]; held++) {
                open &= held * words < closed.length ? ~closed[held * words + word] : 0;
            }
            if (open != 0) {
                return word << 6 | Long.numberOfTrailingZeros(open);
            }
        }
        return NONE;
    }

    /** Tells whether {@link #admitsAmongFewRooms} can answer for this instance. */
    boolean fewRooms() {
        return words == 1 && !anyLong;
    }

    /** Tells whether an event could be matched in a slot, if the given room (or {@code NONE}) were vacated. */
    boolean admitsAmongFewRooms(int event, int slot, int vacated) {
        long open = free[slot] | (vacated == NONE ? 0 : 1L << vacated);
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

    /** Gives a room to an event, or with {@code NONE} frees it, for as long as the event lasts. On trial. */
    void hold(int event, int slot, int room, int holder) {
        for (int held = slot; held < slot + lengths[event]; held++) {
            record(held, room, holder);
        }
    }

    /** Seats a one-period event, on trial. Others of one period may change rooms. */
    boolean match(int event, int slot) {
        for (int word = 0; word < words; word++) {
            visited[word] = closed[slot * words + word];
        }
        return augment(event, slot);
    }

    /** Changes a room's occupant in one slot, on trial. */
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

    /** Returns how many changes the trial has made. */
    int changes() {
        return journalled / 3;
    }

    int changedRoom(int change) {
        return journal[3 * change + 1];
    }

    /** Returns who is now in the place of a change, or {@code NONE}. */
    int changedOccupant(int change) {
        return occupant(journal[3 * change], journal[3 * change + 1]);
    }

    /** Takes back all but the trial's first changes. */
    void rollBackTo(int changes) {
        while (journalled > 3 * changes) {
            journalled -= 3;
            set(journal[journalled], journal[journalled + 1], journal[journalled + 2]);
        }
    }

    /** Ends the trial. Those who have lost a room and got none must have had their {@link #roomOf} cleared. */
    void commit() {
        for (int change = changes() - 1; change >= 0; change--) {
            int event = changedOccupant(change);
            if (event != NONE) {
                roomOf[event] = changedRoom(change);
            }
        }
        journalled = 0;
    }

    private long freeRooms(int event, int slot, int word) {
        long open = suitable[event * words + word] & free[slot * words + word];
        for (int later = 1; anyLong && later < lengths[event]; later++) {
            open &= free[(slot + later) * words + word];
        }
        return open;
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
                if (!bound[holder] && lengths[holder] == 1 && augment(holder, slot)) {
                    record(slot, room, event);
                    return true;
                }
            }
        }
        return false;
    }

    private void set(int slot, int room, int event) {
        occupant[slot * rooms + room] = event;
        int word = slot * words + (room >> 6);
        free[word] = event == NONE ? free[word] | 1L << room : free[word] & ~(1L << room);
    }
}
