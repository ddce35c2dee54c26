package org.pbls.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A timetabling problem: events with their students, rooms, and a week. Everything is numbered from 0.
 *
 * <p>Immutable and safe to share between threads. Methods that return an array return a copy, so call them when a
 * component opens and not once per move.
 */
public final class Instance {
    /** The most events in an instance. */
    public static final int MAX_EVENTS = 30_000;

    /** The most rooms in an instance. */
    public static final int MAX_ROOMS = 4_096;

    /** The most room features in an instance. */
    public static final int MAX_FEATURES = 10_000;

    /** The most students in an instance. */
    public static final int MAX_STUDENTS = 1_000_000;

    /** The most pairs of a student and an event in an instance. */
    public static final int MAX_ENROLMENTS = 4_000_000;

    final int[][] studentsOf;
    final int[][] eventsOf;
    final int[][] successors;
    final int[][] predecessors;

    /** Besides each student's events, the sets of events that need a slot each. */
    final int[][] exclusive;

    private final Week week;
    private final int features;
    private final int[] capacity;
    private final BitSet[] offered;
    private final BitSet[] required;
    private final Teachers teachers;
    private final Labels labels;
    private final Availability availability;
    private final Objective objective;
    private final BitSet[] suitable;
    private @Nullable SearchTables tables;

    Instance(InstanceBuilder builder) {
        week = builder.week;
        features = builder.features;
        capacity = builder.capacity.clone();
        offered = InstanceBuilder.copy(builder.offered);
        required = InstanceBuilder.copy(builder.required);
        int events = required.length;
        studentsOf = builder.enrolments.rows(events);
        eventsOf = Pairs.transpose(studentsOf, builder.students);
        successors = builder.order.rows(events);
        predecessors = Pairs.transpose(successors, events);
        teachers = new Teachers(builder, events);
        labels = new Labels(builder, events);
        availability = new Availability(builder, teachers);
        objective = Objective.PAPER;
        suitable = suitableRooms();
        // Students or teachers keep the meetings of any other course apart already.
        Stream<int[]> unattended = IntStream.range(0, events)
                .filter(event -> labels.meetingsOf[event][0] == event && size(event) + teachers.of(event).length == 0)
                .mapToObj(event -> labels.meetingsOf[event]);
        exclusive = Stream.concat(Arrays.stream(teachers.eventsOf), unattended).toArray(int[][]::new);
    }

    private Instance(Instance other, Objective objective) {
        this.objective = objective;
        week = other.week;
        features = other.features;
        capacity = other.capacity;
        offered = other.offered;
        required = other.required;
        studentsOf = other.studentsOf;
        eventsOf = other.eventsOf;
        successors = other.successors;
        predecessors = other.predecessors;
        teachers = other.teachers;
        labels = other.labels;
        availability = other.availability;
        suitable = other.suitable;
        exclusive = other.exclusive;
    }

    /**
     * Starts an instance in the standard week.
     *
     * @throws IllegalArgumentException if a count is negative or past its limit
     */
    public static InstanceBuilder builder(int events, int rooms, int features, int students) {
        return builder(Week.STANDARD, events, rooms, features, students);
    }

    /**
     * Starts an instance in the given week.
     *
     * @throws IllegalArgumentException if a count is negative or past its limit
     */
    public static InstanceBuilder builder(Week week, int events, int rooms, int features, int students) {
        return new InstanceBuilder(week, events, rooms, features, students);
    }

    /**
     * Returns the same problem with another objective. Its stability is lowered to the most that costs can hold, which
     * is about 60 million divided by the events.
     *
     * @throws IllegalArgumentException if its earlier timetable is for another instance, or its weights are too high
     */
    public Instance with(Objective other) {
        return new Instance(this, other.fittedTo(this));
    }

    /** Returns what timetables are charged for. */
    public Objective objective() {
        return objective;
    }

    /** Returns the names and times. */
    public Labels labels() {
        return labels;
    }

    /** Returns who teaches what. */
    public Teachers teachers() {
        return teachers;
    }

    /** Returns the week that the events must fit in. */
    public Week week() {
        return week;
    }

    /** Returns the number of slots in the week. */
    public int slots() {
        return week.slots();
    }

    /** Returns the number of events. */
    public int events() {
        return studentsOf.length;
    }

    /** Returns the number of rooms. */
    public int rooms() {
        return capacity.length;
    }

    /** Returns the number of room features. */
    public int features() {
        return features;
    }

    /** Returns the number of students. */
    public int students() {
        return eventsOf.length;
    }

    /** Returns the number of students who attend an event. */
    public int size(int event) {
        return studentsOf[event].length;
    }

    /** Returns the number of seats in a room. */
    public int capacity(int room) {
        return capacity[room];
    }

    /** Returns the students of an event, in ascending order. */
    public int[] studentsOf(int event) {
        return studentsOf[event].clone();
    }

    /** Returns the events of a student, in ascending order. */
    public int[] eventsOf(int student) {
        return eventsOf[student].clone();
    }

    /** Tells whether a room has a feature. */
    public boolean offers(int room, int feature) {
        return offered[room].get(feature);
    }

    /** Tells whether an event needs a feature. */
    public boolean requires(int event, int feature) {
        return required[event].get(feature);
    }

    /** Tells whether a room is large enough for an event, has the features that it needs, and keeps its pin. */
    public boolean suits(int event, int room) {
        return suitable[event].get(room);
    }

    /** Returns the rooms that suit an event, in ascending order. */
    public int[] roomsFor(int event) {
        int[] rooms = new int[suitable[event].cardinality()];
        for (int i = 0; i < rooms.length; i++) {
            rooms[i] = suitable[event].nextSetBit(i == 0 ? 0 : rooms[i - 1] + 1);
        }
        return rooms;
    }

    /** Tells whether an event may be held in a slot: the week has it, and its teachers, its pin and its own rules allow it. */
    public boolean available(int event, int slot) {
        return !availability.unavailable[event].get(slot);
    }

    /** Tells whether an event could have a slot in an empty timetable: it is available, and a room that suits is open. */
    public boolean usable(int event, int slot) {
        int room = available(event, slot) ? suitable[event].nextSetBit(0) : -1;
        while (room >= 0 && !roomOpen(room, slot)) {
            room = suitable[event].nextSetBit(room + 1);
        }
        return room >= 0;
    }

    /** Tells whether a slot was forbidden to an event in particular, whatever its teachers and its pin allow. */
    public boolean forbids(int event, int slot) {
        return availability.forbidden[event].get(slot);
    }

    /** Tells whether a room can be used in a slot. */
    public boolean roomOpen(int room, int slot) {
        return !availability.closed[room].get(slot);
    }

    /** Tells whether the week has a slot. Only a day that is shorter than the others lacks some. */
    public boolean hasSlot(int slot) {
        return !availability.omitted.get(slot);
    }

    /** Returns what is fixed about an event. */
    public Pin pin(int event) {
        return availability.pins[event];
    }

    /** Returns the events that must be in a later slot than this one, in ascending order. */
    public int[] successorsOf(int event) {
        return successors[event].clone();
    }

    /** Returns the events that must be in an earlier slot than this one, in ascending order. */
    public int[] predecessorsOf(int event) {
        return predecessors[event].clone();
    }

    /** Tells whether any rule that ITC-2007 added is in use: a forbidden slot, or an order between events. */
    public boolean hasSlotRules() {
        return Arrays.stream(availability.unavailable).anyMatch(slots -> !slots.isEmpty())
                || Arrays.stream(successors).anyMatch(later -> later.length > 0);
    }

    /**
     * Returns the events that can never share a slot with this one, in ascending order: they have a student, a teacher or a name in common,
     * one must come before the other, or the same single room is the only one that suits each of them.
     */
    public int[] clashingWith(int event) {
        return tables().graph.neighboursOf(event);
    }

    /** Built on first use, as reading and validating need none of it. */
    synchronized SearchTables tables() {
        if (tables == null) {
            tables = new SearchTables(this);
        }
        return tables;
    }

    private BitSet[] suitableRooms() {
        BitSet[] roomsWith = InstanceBuilder.emptySets(features);
        for (int room = 0; room < rooms(); room++) {
            for (int f = offered[room].nextSetBit(0); f >= 0; f = offered[room].nextSetBit(f + 1)) {
                roomsWith[f].set(room);
            }
        }
        BitSet[] result = InstanceBuilder.emptySets(events());
        for (int event = 0; event < events(); event++) {
            for (int room = 0; room < rooms(); room++) {
                boolean pinAllows =
                        pin(event).room() == Assignment.UNPLACED || pin(event).room() == room;
                result[event].set(room, capacity[room] >= size(event) && pinAllows);
            }
            for (int f = required[event].nextSetBit(0); f >= 0; f = required[event].nextSetBit(f + 1)) {
                result[event].and(roomsWith[f]);
            }
        }
        return result;
    }
}
