package org.pbls.api.kit;

import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.TimetableView;

/** Finds where the week can be cut between two slots without cutting through a class, for moves of whole slots. */
public final class Borders {
    private final TimetableView timetable;
    private final int[] lengths;
    private final int longest;

    /** Follows a timetable. */
    public Borders(TimetableView timetable) {
        Instance instance = timetable.instance();
        this.timetable = timetable;
        lengths = IntStream.range(0, instance.events()).map(instance::length).toArray();
        longest =
                Math.min(instance.week().periods(), IntStream.of(lengths).max().orElse(1));
    }

    /** Tells whether no class runs on into a slot from the one before. The slot may be the one after the week's last. */
    public boolean before(int slot) {
        for (int start = Math.max(0, slot - longest + 1); start < slot; start++) {
            for (int i = 0; i < timetable.countIn(start); i++) {
                if (start + lengths[timetable.eventIn(start, i)] > slot) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the latest slot with a border before it, from a given one back. */
    public int back(int slot) {
        int border = slot;
        while (!before(border)) {
            border--;
        }
        return border;
    }

    /** Returns the first slot with a border before it, from a given one on. */
    public int onward(int slot) {
        int border = slot;
        while (!before(border)) {
            border++;
        }
        return border;
    }
}
