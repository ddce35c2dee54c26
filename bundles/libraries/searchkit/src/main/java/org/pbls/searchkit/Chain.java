package org.pbls.searchkit;

import org.pbls.model.TimetableView;

/** Finds Kempe chains: the events of two slots that are linked to a first one by clashes, and so must move with it. */
public final class Chain {
    private final TimetableView timetable;
    private final int[] members;
    private final boolean[] joined;
    private int size;

    /** Follows a timetable. */
    public Chain(TimetableView timetable) {
        this.timetable = timetable;
        members = new int[2 * timetable.instance().rooms()];
        joined = new boolean[timetable.instance().events()];
    }

    /** Finds the chain of a placed event between its slot and another, and returns its length. */
    public int find(int event, int otherSlot) {
        int ownSlot = timetable.slotOf(event);
        size = 0;
        join(event);
        for (int next = 0; next < size; next++) {
            int member = members[next];
            joinClashes(member, timetable.slotOf(member) == ownSlot ? otherSlot : ownSlot);
        }
        for (int i = 0; i < size; i++) {
            joined[members[i]] = false;
        }
        return size;
    }

    /** Returns an event of the chain that was found last. */
    public int member(int index) {
        return members[index];
    }

    private void joinClashes(int event, int slot) {
        int left = timetable.clashes(event, slot);
        if (left == 1) {
            join(timetable.soleClash(event, slot));
            return;
        }
        for (int i = 0; left > 0; i++) {
            int other = timetable.eventIn(slot, i);
            if (timetable.clash(event, other)) {
                join(other);
                left--;
            }
        }
    }

    private void join(int event) {
        if (!joined[event]) {
            joined[event] = true;
            members[size++] = event;
        }
    }
}
