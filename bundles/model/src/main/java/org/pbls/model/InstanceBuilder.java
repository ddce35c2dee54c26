package org.pbls.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    final BitSet omitted = new BitSet();
    final BitSet[] closed;
    final Pin[] pins;
    final Pairs teaching = new Pairs();
    final List<BitSet> away = new ArrayList<>();
    final Map<Labels.Kind, Map<Integer, String>> names = new EnumMap<>(Labels.Kind.class);
    final Map<Integer, int[]> times = new HashMap<>();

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
        closed = emptySets(rooms);
        pins = new Pin[events];
        Arrays.fill(pins, Pin.FREE);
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
        forbidden[event(event)].set(slot(slot));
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

    /** States that a room cannot be used in a slot. */
    public InstanceBuilder close(int room, int slot) {
        closed[Ranges.index("room", room, capacity.length)].set(slot(slot));
        return this;
    }

    /** States that the week lacks a slot. A short day omits its first ones, so that its last is the last period. */
    public InstanceBuilder omit(int slot) {
        omitted.set(slot(slot));
        return this;
    }

    /** Fixes an event's day, period or room, in place of any earlier pin. */
    public InstanceBuilder pin(int event, Pin pin) {
        Ranges.require("a pin's day", pin.day(), Assignment.UNPLACED, week.days() - 1);
        Ranges.require("a pin's period", pin.period(), Assignment.UNPLACED, week.periods() - 1);
        Ranges.require("a pin's room", pin.room(), Assignment.UNPLACED, capacity.length - 1);
        pins[event(event)] = pin;
        return this;
    }

    /** Adds a teacher, and returns their number. */
    public int addTeacher() {
        Ranges.require("teachers", away.size() + 1, 0, Instance.MAX_STUDENTS);
        away.add(new BitSet(0));
        return away.size() - 1;
    }

    /** States that a teacher teaches an event. */
    public InstanceBuilder teach(int teacher, int event) {
        Ranges.require("pairs of a teacher and an event", teaching.size() + 1, 0, Instance.MAX_ENROLMENTS);
        teaching.add(Ranges.index("teacher", teacher, away.size()), event(event));
        return this;
    }

    /** States that a teacher cannot teach in a slot. */
    public InstanceBuilder forbidTeacher(int teacher, int slot) {
        away.get(Ranges.index("teacher", teacher, away.size())).set(slot(slot));
        return this;
    }

    /** Names something, by its number. */
    public InstanceBuilder name(Labels.Kind kind, int index, String name) {
        names.computeIfAbsent(kind, key -> new HashMap<>()).put(index, name);
        return this;
    }

    /** Sets when a slot starts and ends, in minutes after midnight. */
    public InstanceBuilder time(int slot, int start, int end) {
        Ranges.require("a slot's end", end, Ranges.require("a slot's start", start, 0, 24 * 60) + 1, 24 * 60);
        times.put(slot(slot), new int[] {start, end});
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

    static BitSet[] copy(BitSet[] sets) {
        return Arrays.stream(sets).map(set -> (BitSet) set.clone()).toArray(BitSet[]::new);
    }

    private int slot(int slot) {
        return Ranges.index("slot", slot, week.slots());
    }

    private int event(int event) {
        return Ranges.index("event", event, events);
    }
}
