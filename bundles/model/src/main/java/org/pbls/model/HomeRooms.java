package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Where moving an event is charged for, keeps as many as possible in the rooms that they had. A <em>stray</em> is in
 * its earlier slot but another room. After a move, each slot that it touched and that has a stray is matched anew at the
 * least cost, by successive shortest paths.
 */
final class HomeRooms {
    static final int NO_ROOMS = Integer.MAX_VALUE;

    private static final int FAR = Integer.MAX_VALUE / 2;

    private final Instance instance;
    private final RoomMatching matching;
    private final Seating seating;
    private final Assignment earlier;
    private final int[][] roomsFor;
    private final int[] slotOf;

    // The state of one move.
    private final BitSet touched = new BitSet(2 * Long.SIZE);
    private final boolean[] bound;
    private final int[] lifted;
    private final int[] liftedFrom;

    // The state of one path, by room.
    private final int[] distance;
    private final int[] previous;

    HomeRooms(Instance instance, Assignment earlier, RoomMatching matching, Seating seating, int[] slotOf) {
        this.seating = seating;
        this.instance = instance;
        this.matching = matching;
        this.earlier = earlier;
        this.slotOf = slotOf;
        roomsFor = IntStream.range(0, instance.events())
                .mapToObj(instance::roomsFor)
                .toArray(int[][]::new);
        bound = new boolean[instance.events()];
        lifted = new int[instance.rooms()];
        liftedFrom = new int[instance.rooms()];
        distance = new int[instance.rooms()];
        previous = new int[instance.rooms()];
    }

    /** Tells whether changes of room are charged for, rooms are a matching in each slot, and no rule prices them. */
    static boolean canPrice(Instance instance) {
        return instance.objective().stability() > 0
                && !instance.anyLong()
                && !instance.anyRoomless()
                && instance.bound()
                && !instance.chargesForRooms();
    }

    /** Like {@link Seating#arrange}, but returns the change in the number of strays, or {@link #NO_ROOMS}. */
    int arrange(Move move) {
        touched.clear();
        for (int step = 0; step < move.size; step++) {
            touch(slotOf[move.events[step]]);
            touch(move.slot(step));
        }
        int change = 0;
        for (int slot = touched.nextSetBit(0); slot >= 0; slot = touched.nextSetBit(slot + 1)) {
            change -= strays(slot);
        }
        if (!seating.arrange(move)) {
            return NO_ROOMS;
        }
        setBound(move, true);
        for (int slot = touched.nextSetBit(0); slot >= 0; slot = touched.nextSetBit(slot + 1)) {
            if (strays(slot) > 0) {
                rematch(slot);
                change += strays(slot);
            }
        }
        setBound(move, false);
        return change;
    }

    int strays() {
        int strays = 0;
        for (int slot = 0; slot < instance.slots(); slot++) {
            strays += strays(slot);
        }
        return strays;
    }

    private int strays(int slot) {
        int strays = 0;
        for (int room = 0; room < lifted.length; room++) {
            int event = matching.occupant(slot, room);
            strays += event == NONE ? 0 : cost(event, slot, room);
        }
        return strays;
    }

    private int cost(int event, int slot, int room) {
        return earlier.slots[event] == slot && earlier.rooms[event] != room ? 1 : 0;
    }

    private void touch(int slot) {
        if (slot != NONE) {
            touched.set(slot);
        }
    }

    private void setBound(Move move, boolean on) {
        for (int step = 0; step < move.size; step++) {
            bound[move.events[step]] = on && move.binding[step];
        }
    }

    /** Empties the slot of all but those at home, which cost nothing, and then adds the rest at the least cost. */
    private void rematch(int slot) {
        int count = 0;
        for (int room = 0; room < lifted.length; room++) {
            int event = matching.occupant(slot, room);
            if (event != NONE && !bound[event] && (earlier.slots[event] != slot || earlier.rooms[event] != room)) {
                matching.record(slot, room, NONE);
                liftedFrom[count] = room;
                lifted[count++] = event;
            }
        }
        for (int i = 0; i < count; i++) {
            int event = lifted[i];
            if (earlier.slots[event] == slot && matching.canTake(event, slot, earlier.rooms[event])) {
                matching.record(slot, earlier.rooms[event], event);
                lifted[i] = NONE;
            }
        }
        for (int i = 0; i < count; i++) {
            int event = lifted[i];
            if (event != NONE && earlier.slots[event] != slot && matching.canTake(event, slot, liftedFrom[i])) {
                matching.record(slot, liftedFrom[i], event);
            } else if (event != NONE) {
                insert(event, slot);
            }
        }
    }

    /** Bellman and Ford's algorithm over the rooms. A path exists, as these events were matched a moment ago. */
    private void insert(int event, int slot) {
        Arrays.fill(distance, FAR);
        boolean shortened = relax(event, slot, NONE, 0);
        while (shortened) {
            shortened = false;
            for (int room = 0; room < distance.length; room++) {
                int holder = matching.occupant(slot, room);
                if (distance[room] < FAR && holder != NONE && !bound[holder]) {
                    shortened |= relax(holder, slot, room, distance[room] - cost(holder, slot, room));
                }
            }
        }
        int end = NONE;
        for (int room = 0; room < distance.length; room++) {
            if (matching.occupant(slot, room) == NONE && (end == NONE || distance[room] < distance[end])) {
                end = room;
            }
        }
        for (; previous[end] != NONE; end = previous[end]) {
            matching.record(slot, end, matching.occupant(slot, previous[end]));
        }
        matching.record(slot, end, event);
    }

    private boolean relax(int event, int slot, int from, int soFar) {
        boolean shortened = false;
        for (int room : roomsFor[event]) {
            if (soFar + cost(event, slot, room) < distance[room] && instance.roomOpen(room, slot)) {
                distance[room] = soFar + cost(event, slot, room);
                previous[room] = from;
                shortened = true;
            }
        }
        return shortened;
    }
}
