package org.pbls.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

    final int[] lengths;
    final int[] sizes;
    final BitSet roomless = new BitSet();
    final BitSet[] allowed;
    final int[] buildings;
    final List<Integer> headcounts = new ArrayList<>();
    final List<BitSet> groupsAway = new ArrayList<>();
    final Pairs nesting = new Pairs();
    final Pairs members = new Pairs();
    final Pairs attendance = new Pairs();

    @Nullable
    Original original;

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
        lengths = filled(events, 1);
        sizes = filled(events, Assignment.UNPLACED);
        allowed = emptySets(events);
        buildings = filled(rooms, Assignment.UNPLACED);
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

    /** States that no part of an event may be held in a slot. */
    public InstanceBuilder forbid(int event, int slot) {
        return unavailable(Labels.Kind.EVENT, event, slot, true);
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
        return unavailable(Labels.Kind.ROOM, room, slot, true);
    }

    /** States that the week lacks a slot. A short day omits its first ones, so that its last is the last period. A break, which no event may span, is an omitted slot too. */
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
        return unavailable(Labels.Kind.TEACHER, teacher, slot, true);
    }

    /** Sets how many periods an event lasts, which is otherwise 1. One that is longer than any day can never be placed. */
    public InstanceBuilder length(int event, int periods) {
        lengths[event(event)] = Ranges.require("a length", periods, 1, Week.MAX_SLOTS);
        return this;
    }

    /** Sets how many attend an event, in place of counting its students and groups. */
    public InstanceBuilder size(int event, int people) {
        sizes[event(event)] = Ranges.require("a size", people, 0, Instance.MAX_STUDENTS);
        return this;
    }

    /** States that an event may use a room. Once one is stated, it may use no others. */
    public InstanceBuilder allow(int event, int room) {
        allowed[event(event)].set(Ranges.index("room", room, capacity.length));
        return this;
    }

    /** States that an event needs no room. */
    public InstanceBuilder noRoom(int event) {
        roomless.set(event(event));
        return this;
    }

    /** Puts a room in a building. Buildings are numbered from 0. */
    public InstanceBuilder building(int room, int building) {
        buildings[Ranges.index("room", room, capacity.length)] = Ranges.index("building", building, Instance.MAX_ROOMS);
        return this;
    }

    /** Adds a group, and returns its number. Its headcount includes its parts and named students, and is 0 if unknown. */
    public int addGroup(int headcount) {
        Ranges.require("groups", headcounts.size() + 1, 0, Instance.MAX_STUDENTS);
        headcounts.add(Ranges.require("a headcount", headcount, 0, Instance.MAX_STUDENTS));
        groupsAway.add(new BitSet(0));
        return headcounts.size() - 1;
    }

    /** States that a group is part of another. It may be part of several, but {@link #build} refuses a circle. */
    public InstanceBuilder nest(int part, int whole) {
        nesting.add(group(whole), group(part));
        return this;
    }

    /** States that a student is in a group, and so attends its events. */
    public InstanceBuilder join(int student, int group) {
        members.add(group(group), Ranges.index("student", student, students));
        return this;
    }

    /** States that a group, with all its parts, attends an event. */
    public InstanceBuilder attend(int group, int event) {
        Ranges.require("pairs of a group and an event", attendance.size() + 1, 0, Instance.MAX_ENROLMENTS);
        attendance.add(event(event), group(group));
        return this;
    }

    /** States that a group, with all its parts, can have no class in a slot. */
    public InstanceBuilder forbidGroup(int group, int slot) {
        return unavailable(Labels.Kind.GROUP, group, slot, true);
    }

    /**
     * States or takes back that an event, a room, a teacher or a group cannot have a slot.
     *
     * @throws IllegalArgumentException for any other kind
     */
    public InstanceBuilder unavailable(Labels.Kind kind, int index, int slot, boolean unavailable) {
        BitSet slots = switch (kind) {
            case EVENT -> forbidden[event(index)];
            case ROOM -> closed[Ranges.index("room", index, capacity.length)];
            case TEACHER -> away.get(Ranges.index("teacher", index, away.size()));
            case GROUP -> groupsAway.get(group(index));
            default -> throw new IllegalArgumentException("a " + kind + " has no times of its own");
        };
        slots.set(slot(slot), unavailable);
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

    /** Has the instance keep the file that it is read from. */
    public InstanceBuilder original(Original file) {
        original = file;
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

    private int group(int group) {
        return Ranges.index("group", group, headcounts.size());
    }

    private static int[] filled(int count, int value) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        return values;
    }
}
