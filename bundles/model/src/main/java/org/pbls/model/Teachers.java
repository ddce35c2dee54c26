package org.pbls.model;

import java.util.BitSet;

/**
 * Who teaches what, and when they cannot. A teacher is in one place at a time, but adds nothing to the size of a class,
 * nor to the penalty unless a rule is for them. Immutable; methods that return an array return a copy.
 */
public final class Teachers {
    final int[][] eventsOf;

    private final int[][] teachersOf;
    private final BitSet[] away;

    Teachers(InstanceBuilder builder, int events) {
        away = builder.away.stream().map(slots -> (BitSet) slots.clone()).toArray(BitSet[]::new);
        eventsOf = builder.teaching.rows(away.length);
        teachersOf = Pairs.transpose(eventsOf, events);
    }

    /** Returns the number of teachers. */
    public int count() {
        return eventsOf.length;
    }

    /** Returns the teachers of an event, in ascending order. */
    public int[] of(int event) {
        return teachersOf[event].clone();
    }

    /** Returns the events of a teacher, in ascending order. */
    public int[] eventsOf(int teacher) {
        return eventsOf[teacher].clone();
    }

    /** Tells whether a teacher can teach in a slot. */
    public boolean available(int teacher, int slot) {
        return !away[teacher].get(slot);
    }
}
