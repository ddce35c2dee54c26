package org.pbls.sheets.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.memory.Allowance;
import org.pbls.io.rules.Likeness;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseWriter;
import org.pbls.io.text.Extras;
import org.pbls.io.text.WeekTimes;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Conventions;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.week.Slots;

/** Writes an instance as tables that read back as the same problem. Those of the paper's kind have only its columns. */
final class InstanceTables {
    /** A row of enrolments, which has an event or a group. */
    private record Enrolment(int student, String event, String group) {}

    private final Instance instance;
    private final Labels labels;
    private final Groups groups;
    private final Slots slots;
    private final WeekTimes times;
    private final Allowance memory;
    private final Consumer<String> losses;

    /** The events that have a row of their own, as the meetings of their course differ. */
    private final BitSet apart = new BitSet();

    InstanceTables(Instance instance, Consumer<String> losses) {
        this.instance = instance;
        this.losses = losses;
        labels = instance.labels();
        groups = instance.groups();
        slots = Slots.of(instance);
        times = WeekTimes.of(instance);
        memory = Allowance.beside(instance, "the tables");
        Likeness likeness = new Likeness(instance);
        IntStream.range(0, instance.events())
                .filter(event -> !apart.get(event) && !likeness.sameNeeds(event, labels.meetingsOf(event)[0]))
                .forEach(event -> Arrays.stream(labels.meetingsOf(event)).forEach(apart::set));
    }

    Map<Schema, List<List<Object>>> all() {
        boolean ruled = Extras.beyondThePaper(instance);
        Map<Schema, List<List<Object>>> all = new EnumMap<>(Schema.class);
        all.put(Schema.ROOMS, rooms().rows(each(instance.rooms()), memory));
        if (!ruled || instance.students() > 0) {
            all.put(
                    Schema.ENROLMENTS,
                    enrolments().rows(each(instance.students()).flatMap(enrolmentsOf()), memory));
        }
        all.put(
                Schema.EVENTS,
                events().rows(withRows(IntStream.range(0, instance.events())).boxed(), memory));
        all.put(Schema.TEACHERS, teachers().rows(each(instance.teachers().count()), memory));
        all.put(Schema.WEEK, new WeekRows(instance, losses).rows(ruled, memory));
        if (groups.count() > 0) {
            all.put(Schema.GROUPS, groups().rows(each(groups.count()), memory));
        }
        if (ruled) {
            all.put(Schema.RULES, rules().rows(UseWriter.statementsOf(instance).stream(), memory));
        }
        return all;
    }

    private TableDraft<Integer> rooms() {
        return new TableDraft<Integer>(Schema.ROOMS)
                .column(Column.ROOM, room -> labels.name(Labels.Kind.ROOM, room))
                .column(
                        Column.CAPACITY,
                        room -> instance.capacity(room) == Conventions.ANY_SIZE
                                ? Conventions.ANY_CAPACITY
                                : instance.capacity(room))
                .ifUsed(Column.TYPE, room -> features(true, feature -> instance.offers(room, feature)))
                .ifUsed(
                        Column.BUILDING,
                        room -> names(
                                Labels.Kind.BUILDING,
                                IntStream.of(instance.building(room)).filter(building -> building >= 0)))
                .column(Column.FEATURES, room -> features(false, feature -> instance.offers(room, feature)))
                .column(Column.UNAVAILABLE, room -> times(slot -> !instance.roomOpen(room, slot)));
    }

    private TableDraft<Enrolment> enrolments() {
        return new TableDraft<Enrolment>(Schema.ENROLMENTS)
                .column(Column.STUDENT, row -> labels.name(Labels.Kind.STUDENT, row.student))
                .column(Column.EVENT, Enrolment::event)
                .ifUsed(Column.GROUP, Enrolment::group);
    }

    private TableDraft<Integer> events() {
        return new TableDraft<Integer>(Schema.EVENTS)
                .column(Column.EVENT, event -> labels.name(Labels.Kind.EVENT, event))
                .ifUsed(
                        Column.MEETING,
                        event -> apart.get(event) ? Arrays.binarySearch(labels.meetingsOf(event), event) + 1 : "")
                .column(Column.TITLE, event -> labels.name(Labels.Kind.TITLE, event))
                .column(
                        Column.TEACHERS,
                        event -> names(
                                Labels.Kind.TEACHER,
                                Arrays.stream(instance.teachers().of(event))))
                .ifUsed(Column.GROUPS, event -> names(Labels.Kind.GROUP, Arrays.stream(groups.of(event))))
                .ifUsed(Column.SIZE, event -> instance.size(event) == counted(event) ? "" : instance.size(event))
                .ifUsed(Column.TYPE, event -> features(true, feature -> instance.requires(event, feature)))
                .column(Column.FEATURES, event -> features(false, feature -> instance.requires(event, feature)))
                .ifUsed(
                        Column.ROOMS,
                        event -> instance.needsRoom(event)
                                ? names(Labels.Kind.ROOM, Arrays.stream(instance.allowedRooms(event)))
                                : Conventions.NO_ROOM)
                .column(Column.MEETINGS, event -> meetingsOf(event).length)
                .ifUsed(Column.DURATION, this::duration)
                .column(Column.UNAVAILABLE, event -> times(slot -> instance.forbids(event, slot)))
                .column(
                        Column.AFTER,
                        event -> withRows(Arrays.stream(instance.predecessorsOf(event)))
                                .mapToObj(this::nameOf)
                                .collect(Collectors.joining("; ")))
                .column(
                        Column.DAY,
                        event -> PinColumns.write(instance, meetingsOf(event), slots)
                                .get(0))
                .column(
                        Column.PERIOD,
                        event -> PinColumns.write(instance, meetingsOf(event), slots)
                                .get(1))
                .column(
                        Column.ROOM,
                        event -> PinColumns.write(instance, meetingsOf(event), slots)
                                .get(2));
    }

    private TableDraft<Integer> teachers() {
        return new TableDraft<Integer>(Schema.TEACHERS)
                .column(Column.TEACHER, teacher -> labels.name(Labels.Kind.TEACHER, teacher))
                .column(
                        Column.UNAVAILABLE,
                        teacher -> times(slot -> !instance.teachers().available(teacher, slot)));
    }

    private TableDraft<Integer> groups() {
        Map<Integer, List<Integer>> wholes = inverted(groups::partsOf);
        return new TableDraft<Integer>(Schema.GROUPS)
                .column(Column.GROUP, group -> labels.name(Labels.Kind.GROUP, group))
                .column(Column.SIZE, group -> groups.headcount(group) == 0 ? "" : groups.headcount(group))
                .column(
                        Column.WITHIN,
                        group -> names(
                                Labels.Kind.GROUP,
                                wholes.getOrDefault(group, List.of()).stream().mapToInt(whole -> whole)))
                .column(Column.UNAVAILABLE, group -> times(slot -> groups.forbids(group, slot)));
    }

    private static TableDraft<Statement> rules() {
        TableDraft<Statement> table = new TableDraft<Statement>(Schema.RULES).column(Column.RULE, Statement::rule);
        for (Statement.Part part : Statement.Part.values()) {
            table.column(Conventions.columnOf(part), rule -> rule.parts().getOrDefault(part, ""));
        }
        return table;
    }

    /** A student has a row for each of their groups, and for each event that they do not attend through one. */
    private Function<Integer, Stream<Enrolment>> enrolmentsOf() {
        Map<Integer, List<Integer>> joined = inverted(groups::studentsOf);
        long idle = each(instance.students())
                .filter(student -> instance.eventsOf(student).length == 0 && !joined.containsKey(student))
                .count();
        if (idle > 0) {
            losses.accept("the tables cannot hold students who attend nothing, so " + idle + " are left out");
        }
        return student -> {
            List<Integer> own = joined.getOrDefault(student, List.of());
            IntStream direct = Arrays.stream(instance.eventsOf(student))
                    .filter(event ->
                            own.stream().allMatch(group -> Arrays.binarySearch(groups.eventsOf(group), event) < 0));
            return Stream.concat(
                    own.stream().map(group -> new Enrolment(student, "", labels.name(Labels.Kind.GROUP, group))),
                    withRows(direct).mapToObj(event -> new Enrolment(student, nameOf(event), "")));
        };
    }

    private Map<Integer, List<Integer>> inverted(IntFunction<int[]> ofGroup) {
        Map<Integer, List<Integer>> all = new HashMap<>();
        each(groups.count())
                .forEach(group -> Arrays.stream(ofGroup.apply(group))
                        .forEach(item -> all.computeIfAbsent(item, key -> new ArrayList<>())
                                .add(group)));
        return all;
    }

    /** Returns the size that an event would have if none were stated. */
    private int counted(int event) {
        Set<Integer> attending = new HashSet<>();
        Deque<Integer> open =
                new ArrayDeque<>(Arrays.stream(groups.of(event)).boxed().toList());
        while (!open.isEmpty()) {
            int group = open.pop();
            if (attending.add(group)) {
                Arrays.stream(groups.partsOf(group)).forEach(open::push);
            }
        }
        return instance.studentsOf(event).length
                + attending.stream()
                        .mapToInt(group ->
                                instance.person(Labels.Kind.GROUP, group).headcount())
                        .sum();
    }

    private Object duration(int event) {
        int[] lengths = Arrays.stream(meetingsOf(event)).map(instance::length).toArray();
        int first = lengths[0];
        if (Arrays.stream(lengths)
                .allMatch(length -> length == first && length <= instance.week().periods())) {
            return first == 1 ? "" : first;
        }
        return Arrays.stream(lengths)
                .mapToObj(length -> length + (length > instance.week().periods() ? " periods" : ""))
                .collect(Collectors.joining("; "));
    }

    private IntStream withRows(IntStream events) {
        return events.filter(event -> meetingsOf(event)[0] == event);
    }

    /** Returns the meetings in an event's row. */
    private int[] meetingsOf(int event) {
        return apart.get(event) ? new int[] {event} : labels.meetingsOf(event);
    }

    private String nameOf(int event) {
        return apart.get(event) ? labels.event(event) : labels.name(Labels.Kind.EVENT, event);
    }

    private String features(boolean types, IntPredicate has) {
        return IntStream.range(0, instance.features())
                .filter(has)
                .mapToObj(feature -> labels.name(Labels.Kind.FEATURE, feature))
                .filter(name -> name.startsWith(Conventions.TYPE_PREFIX) == types)
                .map(name -> name.substring(types ? Conventions.TYPE_PREFIX.length() : 0))
                .collect(Collectors.joining("; "));
    }

    private String times(IntPredicate slot) {
        return times.write(slot);
    }

    private String names(Labels.Kind kind, IntStream numbers) {
        return Tables.names(labels, kind, numbers);
    }

    private static Stream<Integer> each(int count) {
        return IntStream.range(0, count).boxed();
    }
}
