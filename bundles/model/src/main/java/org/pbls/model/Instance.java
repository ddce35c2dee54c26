package org.pbls.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A timetabling problem: events with their people, rooms, a week and rules. Everything is numbered from 0.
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

    final int[] lengths;
    final int[] sizes;
    final Availability availability;
    final RoomNeeds needs;

    /** What the rules charge for; null until they are bound. */
    private final @Nullable List<Term> terms;

    private final Week week;
    private final Teachers teachers;
    private final Groups groups;
    private final Labels labels;
    private final Objective objective;
    private final List<Use> rules;
    private final BitSet[] suitable;
    private @Nullable Clashes clashes;
    private @Nullable SearchTables tables;
    private @Nullable CostTables costs;

    Instance(InstanceBuilder builder) {
        int events = builder.lengths.length;
        week = builder.week;
        needs = new RoomNeeds(builder);
        groups = new Groups(builder, events);
        studentsOf = groups.withMembers(builder.enrolments).rows(events);
        eventsOf = Pairs.transpose(studentsOf, builder.students);
        successors = builder.order.rows(events);
        predecessors = Pairs.transpose(successors, events);
        teachers = new Teachers(builder, events);
        labels = new Labels(builder, events);
        availability = new Availability(builder, teachers, groups, eventsOf);
        lengths = builder.lengths.clone();
        sizes = sizesOf(builder);
        objective = Objective.PAPER;
        rules = List.of();
        terms = List.of();
        suitable = needs.suitable(sizes, availability.pins, new BitSet());
        exclusive = exclusiveSets();
    }

    private Instance(
            Instance other, Objective objective, List<Use> rules, @Nullable List<Term> terms, BitSet[] suitable) {
        this.objective = objective;
        this.rules = rules;
        this.terms = terms;
        this.suitable = suitable;
        week = other.week;
        needs = other.needs;
        groups = other.groups;
        studentsOf = other.studentsOf;
        eventsOf = other.eventsOf;
        successors = other.successors;
        predecessors = other.predecessors;
        teachers = other.teachers;
        labels = other.labels;
        availability = other.availability;
        lengths = other.lengths;
        sizes = other.sizes;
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

    /** Returns a builder that has this instance's facts and names, but neither its objective nor its rules. */
    public InstanceBuilder toBuilder() {
        return Copy.of(this);
    }

    /**
     * Returns the same problem with another objective. Its stability is lowered to the most that costs can hold, which
     * is about 60 million divided by the events.
     *
     * @throws IllegalArgumentException if its earlier timetable is for another instance, or its weights are too high
     */
    public Instance with(Objective other) {
        return new Instance(this, other.fittedTo(this), rules, terms, suitable);
    }

    /**
     * Returns the same problem with other rules. It must be {@linkplain #bind bound} before a timetable can be scored.
     *
     * @throws IllegalArgumentException if one was made for another instance
     */
    public Instance withRules(List<Use> uses) {
        if (uses.stream().anyMatch(use -> use.instance().availability != availability)) {
            throw new IllegalArgumentException("a rule was made for another instance");
        }
        return new Instance(
                this,
                objective,
                List.copyOf(uses),
                uses.isEmpty() ? List.of() : null,
                needs.suitable(sizes, availability.pins, new BitSet()));
    }

    /**
     * Returns the same problem with the costs of its rules, so that it can be scored and solved. Programs call the solver's
     * {@code bind}, which finds each rule among the bundles.
     *
     * @param declarer says what each use of a rule charges for
     * @throws Use.Refusal if a use makes no sense to its rule
     * @throws RuleFault if a rule throws, or gives a negative or unrepeatable cost
     */
    public Instance bind(BiConsumer<Terms, Use> declarer) {
        Binding binding = new Binding(this, declarer);
        return new Instance(
                this, objective, rules, binding.terms(), needs.suitable(sizes, availability.pins, binding.anySize));
    }

    /** Tells whether timetables can be scored: there are no rules, or they are bound. */
    public boolean bound() {
        return terms != null;
    }

    /** Returns the rules that hold besides the {@link #objective}. */
    public List<Use> rules() {
        return rules;
    }

    /** Returns how many things of a kind there are. */
    public int count(Labels.Kind kind) {
        return switch (kind) {
            case EVENT, TITLE -> events();
            case ROOM -> rooms();
            case STUDENT -> students();
            case TEACHER -> teachers.count();
            case FEATURE -> features();
            case DAY -> week.days();
            case GROUP -> groups.count();
            case BUILDING -> buildings();
        };
    }

    /**
     * Returns a student, a group or a teacher.
     *
     * @throws IllegalArgumentException if there is no such person
     */
    public Person person(Labels.Kind kind, int index) {
        return new Person(this, kind, Ranges.index("person", index, Use.PEOPLE.contains(kind) ? count(kind) : 0));
    }

    /** Returns the groups of students. */
    public Groups groups() {
        return groups;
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
        return needs.capacity.length;
    }

    /** Returns the number of room features. */
    public int features() {
        return needs.features;
    }

    /** Returns the number of students. */
    public int students() {
        return eventsOf.length;
    }

    /** Returns how many attend an event: the size that was stated, or else its students and its groups' headcounts. */
    public int size(int event) {
        return sizes[event];
    }

    /** Returns the number of periods that an event lasts. Its slot is the first of them. */
    public int length(int event) {
        return lengths[event];
    }

    /** Tells whether an event takes a room. One that does not has {@link Assignment#UNPLACED} for its room. */
    public boolean needsRoom(int event) {
        return !needs.roomless.get(event);
    }

    /** Returns the rooms that an event was confined to, in ascending order; none if it may use any that suits it. */
    public int[] allowedRooms(int event) {
        return needs.allowed[event].stream().toArray();
    }

    /** Returns a room's building, or {@link Assignment#UNPLACED} if none was stated. */
    public int building(int room) {
        return needs.buildings[room];
    }

    /** Returns the number of buildings. */
    public int buildings() {
        return Arrays.stream(needs.buildings).max().orElse(Assignment.UNPLACED) + 1;
    }

    /** Returns the number of seats in a room. */
    public int capacity(int room) {
        return needs.capacity[room];
    }

    /** Returns the named students of an event, those in its groups included, in ascending order. */
    public int[] studentsOf(int event) {
        return studentsOf[event].clone();
    }

    /** Returns the named students of an event whom none of its groups brings, in ascending order. */
    public int[] enrolledAlone(int event) {
        BitSet brought = new BitSet();
        for (int group : groups.attending(event)) {
            Arrays.stream(groups.students[group]).forEach(brought::set);
        }
        return Arrays.stream(studentsOf[event])
                .filter(student -> !brought.get(student))
                .toArray();
    }

    /** Returns the events of a student, in ascending order. */
    public int[] eventsOf(int student) {
        return eventsOf[student].clone();
    }

    /** Tells whether a room has a feature. */
    public boolean offers(int room, int feature) {
        return needs.offered[room].get(feature);
    }

    /** Tells whether an event needs a feature. */
    public boolean requires(int event, int feature) {
        return needs.required[event].get(feature);
    }

    /**
     * Tells whether a room is large enough for an event, unless a rule has waived that, has the features that it needs, is
     * allowed to it and keeps its pin. Only {@link Assignment#UNPLACED} suits an event that needs no room.
     */
    public boolean suits(int event, int room) {
        return room == Assignment.UNPLACED ? !needsRoom(event) : suitable[event].get(room);
    }

    /** Returns the rooms that suit an event, in ascending order. */
    public int[] roomsFor(int event) {
        int[] rooms = new int[suitable[event].cardinality()];
        for (int i = 0; i < rooms.length; i++) {
            rooms[i] = suitable[event].nextSetBit(i == 0 ? 0 : rooms[i - 1] + 1);
        }
        return rooms;
    }

    /** Tells whether an event may start in a slot: the day has all its periods, and its teachers, its groups, its pin and its own rules allow it. */
    public boolean available(int event, int slot) {
        return !availability.unavailable[event].get(slot);
    }

    /** Tells whether an event could have a slot in an empty timetable: it is available, and a room that suits is open. */
    public boolean usable(int event, int slot) {
        int room = available(event, slot) ? suitable[event].nextSetBit(0) : -1;
        while (room >= 0 && !Availability.clear(availability.closed[room], slot, lengths[event])) {
            room = suitable[event].nextSetBit(room + 1);
        }
        return room >= 0 || (!needsRoom(event) && available(event, slot));
    }

    /** Tells whether a slot was forbidden to an event in particular, whatever its teachers and its pin allow. */
    public boolean forbids(int event, int slot) {
        return availability.forbidden[event].get(slot);
    }

    /**
     * Tells whether it was stated that an event, a room, a teacher or a group in particular cannot have a slot.
     *
     * @throws IllegalArgumentException for any other kind
     */
    public boolean unavailable(Labels.Kind kind, int index, int slot) {
        return switch (kind) {
            case EVENT -> forbids(index, slot);
            case ROOM -> !roomOpen(index, slot);
            case TEACHER -> !teachers.available(index, slot);
            case GROUP -> groups.forbids(index, slot);
            default -> throw new IllegalArgumentException("a " + kind + " has no times of its own");
        };
    }

    /** Tells whether a room can be used in a slot. */
    public boolean roomOpen(int room, int slot) {
        return !availability.closed[room].get(slot);
    }

    /** Tells whether the week has a slot. It lacks those of a break, and some of a day that is shorter than the others. */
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
     * Returns the events that can never overlap with this one, in ascending order: they have a student, a group, a teacher or a name in common,
     * one must come before the other, or the same single room is the only one that suits each of them.
     */
    public int[] clashingWith(int event) {
        SearchTables built = builtTables();
        return built == null ? Clashes.list(clashes().rowOf(event)) : built.graph.neighboursOf(event);
    }

    /**
     * Returns how much of the penalty is at stake when an event moves, in points and at least 1. A search can scale its
     * temperatures and prices by it.
     */
    public int stake(int event) {
        return costs().stakes[event];
    }

    /** Tells whether the choice of rooms can change the penalty or break a rule, other than through stability. */
    public boolean chargesForRooms() {
        return terms().stream().anyMatch(Term::readsRooms);
    }

    /** Returns some events whose rooms a rule weighs together with this one's, such as the other meetings of its course. */
    public int[] roomMatesOf(int event) {
        return costs().rooms.mates[event].clone();
    }

    /** Returns the events whose times a required rule about only a few events weighs together with this one's. */
    public int[] timeMatesOf(int event) {
        return costs().live.matesOf(event);
    }

    boolean anyLong() {
        return Arrays.stream(lengths).anyMatch(length -> length > 1);
    }

    boolean anyRoomless() {
        return !needs.roomless.isEmpty();
    }

    List<Term> terms() {
        if (terms == null) {
            throw new IllegalStateException(
                    "the instance's rules are not bound; pass it through the solver's bind first");
        }
        return terms;
    }

    synchronized CostTables costs() {
        if (costs == null) {
            costs = new CostTables(this);
        }
        return costs;
    }

    /** Built on first use, as reading and validating need none of it. */
    synchronized SearchTables tables() {
        if (tables == null) {
            tables = new SearchTables(this);
        }
        return tables;
    }

    synchronized Clashes clashes() {
        if (clashes == null) {
            clashes = new Clashes(this);
        }
        return clashes;
    }

    private synchronized @Nullable SearchTables builtTables() {
        return tables;
    }

    private int[] sizesOf(InstanceBuilder builder) {
        long[] counted = IntStream.range(0, events())
                .mapToLong(event -> builder.sizes[event] >= 0
                        ? builder.sizes[event]
                        : studentsOf[event].length + groups.unnamedAt(event))
                .toArray();
        if (Arrays.stream(counted).sum() > MAX_ENROLMENTS) {
            throw new IllegalArgumentException("the events' sizes add up to more than " + MAX_ENROLMENTS);
        }
        return Arrays.stream(counted).mapToInt(size -> (int) size).toArray();
    }

    private int[][] exclusiveSets() {
        // People keep the meetings of any other course apart already.
        Stream<int[]> unattended = IntStream.range(0, events())
                .filter(event -> labels.meetingsOf[event][0] == event
                        && studentsOf[event].length + teachers.of(event).length + groups.of(event).length == 0)
                .mapToObj(event -> labels.meetingsOf[event]);
        Stream<int[]> parts =
                IntStream.range(0, groups.count()).filter(groups::smallest).mapToObj(group -> groups.eventsOf[group]);
        return Stream.of(Arrays.stream(teachers.eventsOf), parts, unattended)
                .flatMap(sets -> sets)
                .toArray(int[][]::new);
    }
}
