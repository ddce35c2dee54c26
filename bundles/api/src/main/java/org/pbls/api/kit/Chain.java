package org.pbls.api.kit;

import static org.pbls.model.TimetableView.NONE;

import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * Finds Kempe chains: the events that are linked to a first one by clashes, and so must move when it does. Those in its way
 * go as far in the other direction, those in their way follow the first, and so on. With one-period events, that exchanges
 * events between two slots.
 */
public final class Chain {
    private final TimetableView timetable;
    private final int slots;
    private final int longest;
    private final int[] lengths;
    private final int[] members;
    private final int[] shifts;
    private final int[] inTheWay;
    private final boolean[] joined;
    private int size;

    /** Follows a timetable. */
    public Chain(TimetableView timetable) {
        this(timetable, Integer.MAX_VALUE);
    }

    /** Follows a timetable, and gives up on chains of more than so many events. The time for a chain grows with the square of its length. */
    public Chain(TimetableView timetable, int longest) {
        this.longest = longest;
        Instance instance = timetable.instance();
        this.timetable = timetable;
        slots = instance.slots();
        lengths = IntStream.range(0, instance.events()).map(instance::length).toArray();
        members = new int[lengths.length];
        shifts = new int[lengths.length];
        inTheWay = new int[lengths.length];
        joined = new boolean[lengths.length];
    }

    /** Finds the chain that takes a placed event to another slot, and returns its length; 0 if it would leave the week or is too long. */
    public int find(int event, int otherSlot) {
        return find(event, otherSlot, false);
    }

    /** The same, where each event may also insist on its room, so that whoever has that is in its way too. */
    public int find(int event, int otherSlot, boolean keepingRooms) {
        size = 0;
        join(event, otherSlot - timetable.slotOf(event));
        int next = 0;
        for (; next < size && size <= longest && withinWeek(next); next++) {
            int count = timetable.listClashes(members[next], target(next), inTheWay);
            for (int i = 0; i < count; i++) {
                join(inTheWay[i], -shifts[next]);
            }
            if (keepingRooms) {
                joinHolders(next);
            }
        }
        for (int i = 0; i < size; i++) {
            joined[members[i]] = false;
        }
        return next == size ? size : 0;
    }

    /** Returns an event of the chain that was found last. */
    public int member(int index) {
        return members[index];
    }

    /** Returns the slot that it goes to. */
    public int target(int index) {
        return timetable.slotOf(members[index]) + shifts[index];
    }

    /** Adds the steps of a chain that was just found. Each event prefers the room that it has. */
    public void addTo(Move move, int length) {
        for (int i = 0; i < length; i++) {
            move.toSlot(members[i], target(i), timetable.roomOf(members[i]));
        }
    }

    private boolean withinWeek(int index) {
        return target(index) >= 0 && target(index) + lengths[members[index]] <= slots;
    }

    private void joinHolders(int index) {
        int room = timetable.roomOf(members[index]);
        for (int period = 0; room != NONE && period < lengths[members[index]]; period++) {
            int holder = timetable.occupant(target(index) + period, room);
            if (holder != NONE) {
                join(holder, -shifts[index]);
            }
        }
    }

    private void join(int event, int shift) {
        if (!joined[event]) {
            joined[event] = true;
            shifts[size] = shift;
            members[size++] = event;
        }
    }
}
