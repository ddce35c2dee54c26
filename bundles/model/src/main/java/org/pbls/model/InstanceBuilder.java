package org.pbls.model;

import java.util.BitSet;

/**
 * Collects the facts of an {@link Instance}. Stating a fact twice is harmless. A number out of range is refused with an
 * {@link IllegalArgumentException}. Not thread-safe.
 */
public final class InstanceBuilder {
    final Week week;
    final int features;
    final int students;
    final int[] capacity;
    final BitSet[] offered;
    final BitSet[] required;
    final BitSet[] forbidden;
    final Pairs enrolments = new Pairs();
    final Pairs order = new Pairs();

    private final int events;

    InstanceBuilder(Week week, int events, int rooms, int features, int students) {
        this.week = week;
        this.events = Ranges.require("events", events, 0, Instance.MAX_EVENTS);
        this.features = Ranges.require("features", features, 0, Instance.MAX_FEATURES);
        this.students = Ranges.require("students", students, 0, Instance.MAX_STUDENTS);
        capacity = new int[Ranges.require("rooms", rooms, 0, Instance.MAX_ROOMS)];
        offered = emptySets(rooms);
        required = emptySets(events);
        forbidden = emptySets(events);
    }

    /** Sets the number of seats in a room, which is otherwise 0. */
    public InstanceBuilder capacity(int room, int seats) {
        capacity[Ranges.index("room", room, capacity.length)] = Ranges.require("seats", seats, 0, Integer.MAX_VALUE);
        return this;
    }

    /** States that a student attends an event. At most {@link Instance#MAX_ENROLMENTS} calls are taken. */
    public InstanceBuilder enrol(int student, int event) {
        Ranges.require("enrolments", enrolments.size() + 1, 0, Instance.MAX_ENROLMENTS);
        enrolments.add(event(event), Ranges.index("student", student, students));
        return this;
    }

    /** States that a room has a feature. */
    public InstanceBuilder offer(int room, int feature) {
        offered[Ranges.index("room", room, capacity.length)].set(Ranges.index("feature", feature, features));
        return this;
    }

    /** States that an event needs a feature. */
    public InstanceBuilder require(int event, int feature) {
        required[event(event)].set(Ranges.index("feature", feature, features));
        return this;
    }

    /** States that an event may not be held in a slot. */
    public InstanceBuilder forbid(int event, int slot) {
        forbidden[event(event)].set(Ranges.index("slot", slot, week.slots()));
        return this;
    }

    /** States that one event must be in an earlier slot than another. */
    public InstanceBuilder order(int earlier, int later) {
        if (earlier == later) {
            throw new IllegalArgumentException("event " + earlier + " cannot come before itself");
        }
        order.add(event(earlier), event(later));
        return this;
    }

    /** Returns the instance. Later calls on this builder do not affect it. */
    public Instance build() {
        return new Instance(this);
    }

    static BitSet[] emptySets(int count) {
        BitSet[] sets = new BitSet[count];
        for (int i = 0; i < count; i++) {
            sets[i] = new BitSet(0);
        }
        return sets;
    }

    private int event(int event) {
        return Ranges.index("event", event, events);
    }
}
