package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pbls.model.Instance;
import org.pbls.model.Pin;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.names.JoinedNames;
import org.pbls.sheets.names.OpenLists;
import org.pbls.sheets.names.Roster;
import org.pbls.sheets.week.Lengths;
import org.pbls.sheets.week.Slots;
import org.pbls.sheets.week.Unavailability;

/** Reads the tables {@code events} and {@code workload}. */
final class EventTable {
    private static final String LAB = "lab";

    /** What a person's name or code may have, and that of a faculty has not. */
    private static final Pattern PERSONAL = Pattern.compile("(?i)\\d|^(dr|prof|mr|mrs|ms)\\b");

    private final Department department;
    private final Optional<Slots> slots;
    private final Optional<Lengths> lengths;
    private final Unavailability times;
    private final Optional<Roster> rooms;
    private final GroupCells groups;
    private final RoomTypes types;
    private final Set<String> offered;
    private final Roster listedTeachers;
    private final Set<String> namedTeachers = new HashSet<>();

    /** The courses, with their rows. */
    private final Map<Course, Row> read = new LinkedHashMap<>();

    /** Without a week or rooms, whose tables could not be read, what refers to those is not checked. */
    EventTable(
            Department department, Optional<Slots> slots, Optional<Roster> rooms, GroupCells groups, RoomTypes types) {
        this.department = department;
        this.slots = slots;
        lengths = slots.map(Lengths::new);
        times = new Unavailability(slots);
        this.rooms = rooms;
        this.groups = groups;
        this.types = types;
        offered = Set.copyOf(department.features.names());
        listedTeachers = department.teachers.copy();
    }

    /** With a workload, its rows are the classes, and those of the events give what they leave out. */
    void read(List<Row> events, List<Row> workload) {
        List<Row> rows = Stream.concat(events.stream(), workload.stream()).toList();
        namedTeachers.addAll(JoinedNames.survey(rows, Column.TEACHERS, listedTeachers, "teacher"));
        groups.survey(rows, Column.GROUPS);
        if (workload.isEmpty() || events.isEmpty()) {
            rows.forEach(row -> row.name(Column.EVENT).ifPresent(code -> add(code, row)));
        } else {
            join(events, workload);
        }
        new CourseNames(read, department.groups).settle();
        read.keySet().forEach(department.courses::add);
    }

    /** Reads what refers to other events, once all groups are nested. */
    void readOrder() {
        AfterCells after = new AfterCells(department);
        read.forEach((course, row) -> course.after = after.read(row, course));
    }

    /** Enrols the students whom the rows list. */
    void enrol(Enrolling enrolling) {
        Map<Header, OpenLists> lists = new HashMap<>();
        read.forEach((course, row) -> lists.computeIfAbsent(
                        row.holderOf(List.of(Column.STUDENT)).header(),
                        header -> new OpenLists(header, Column.STUDENT, department.students))
                .read(row)
                .forEach(name -> enrolling.listed(name, course)));
    }

    /** A stated size that is below the named students may put them into too small a room. */
    void checkSizes(int[] enrolled) {
        read.forEach((course, row) -> {
            if (course.size == Course.COUNTED
                    && enrolled[course.number] == 0
                    && !row.text(Column.SIZE).isEmpty()
                    && department.groups.areEmpty(course.groups)) {
                row.noteOnce(
                        Column.SIZE,
                        "no size",
                        "it is the whole course's, so it is not used for " + Problems.quote(course.name)
                                + ", which fits any room; give its groups a size");
            }
            if (course.size != Course.COUNTED && course.size < enrolled[course.number]) {
                row.noteOnce(
                        Column.SIZE,
                        "size",
                        enrolled[course.number] + " students are enrolled, but its room need seat only " + course.size);
            }
        });
    }

    private void join(List<Row> events, List<Row> workload) {
        Map<String, Row> byName = new LinkedHashMap<>();
        for (Row row : events) {
            row.name(Column.EVENT)
                    .map(code -> byName.putIfAbsent(code, row))
                    .ifPresent(earlier -> row.problem(
                            Column.EVENT,
                            Problems.quote(row.text(Column.EVENT)) + " is in row " + earlier.number() + " already"));
        }
        Map<String, Row> unused = new LinkedHashMap<>(byName);
        Map<String, List<Row>> byAlias = new HashMap<>();
        byName.values()
                .forEach(row -> aliasesIn(row)
                        .forEach(alias -> byAlias.computeIfAbsent(alias, key -> new ArrayList<>())
                                .add(row)));
        byAlias.forEach((alias, rows) ->
                rows.stream().filter(row -> rows.size() == 1).forEach(row -> byName.putIfAbsent(alias, row)));
        for (Row row : workload) {
            for (String name : row.name(Column.EVENT).stream()
                    .flatMap(cell -> row.list(Column.EVENT, byName.keySet()).stream())
                    .toList()) {
                Row parent = byName.get(name);
                if (parent == null) {
                    row.problem(Column.EVENT, row.unknown("event", name, byName.keySet()));
                } else {
                    unused.remove(parent.text(Column.EVENT));
                    aliasesIn(parent).forEach(alias -> department.courses.alias(alias, parent.text(Column.EVENT)));
                    add(parent.text(Column.EVENT), row.withParent(parent));
                }
            }
        }
        unused.forEach((code, row) -> {
            if (row.text(Column.GROUPS).isEmpty() && row.text(Column.TEACHERS).isEmpty()) {
                row.noteOnce(
                        Column.EVENT,
                        "unused",
                        Problems.quote(code) + " is left out, as "
                                + workload.get(0).header().source + " has no row for it");
                department.courses.enter(code);
            } else {
                add(code, row);
            }
        });
    }

    private static List<String> aliasesIn(Row row) {
        return Stream.concat(row.aliases().stream(), Stream.of(row.text(Column.TITLE)))
                .filter(alias -> !alias.isEmpty())
                .distinct()
                .toList();
    }

    private void add(String code, Row row) {
        department.courses.enter(code);
        aliasesIn(row).forEach(alias -> department.courses.alias(alias, code));
        List<Integer> periods = lengths.map(reader -> reader.read(row)).orElse(List.of(1));
        int lab = lengths.map(reader -> reader.labBlock(row)).orElse(0);
        if (periods.isEmpty() && lab == 0) {
            row.note(Column.EVENT, Problems.quote(code) + " is left out, as it has no meetings");
        }
        List<Integer> attending = periods.isEmpty() && lab == 0 ? List.of() : groups.read(row, Column.GROUPS);
        if (attending.size() > 1 && row.separatesGroups()) {
            department.memory.take(InstanceReader.RECORD_BYTES * attending.size());
            attending.forEach(group -> add(code, row, List.of(group), periods, lab));
            return;
        }
        if (attending.size() > 1 && row.header().schema == Schema.WORKLOAD) {
            row.noteOnce(
                    Column.GROUPS,
                    "together",
                    Problems.quote(row.text(Column.GROUPS)) + " have one class together; for a class each, give "
                            + Hints.option("column", row.heading(Column.GROUPS) + "=" + Column.EACH_GROUP.heading()));
        }
        add(code, row, attending, periods, lab);
    }

    private void add(String code, Row row, List<Integer> attending, List<Integer> periods, int lab) {
        if (!periods.isEmpty()) {
            Course course = course(code, row, attending);
            course.type = String.join(" or ", RoomTypes.in(row));
            department.memory.take(2 * Department.ITEM_BYTES * periods.size());
            course.meetings = slots.map(week -> new PinCells(week, rooms).read(row, periods))
                    .orElse(course.meetings);
            // Hours in the lab have a class of their own, so the rest are not held there.
            if (lab == 0) {
                rooms.flatMap(known -> types.featureFor(row)).ifPresent(course.features::add);
            }
        }
        if (lab > 0) {
            Course course = course(code, row, attending);
            course.type = LAB;
            course.variant = (course.variant + " " + LAB).strip();
            course.meetings = List.of(new Course.Meeting(lab, Pin.FREE));
            rooms.flatMap(known -> types.featureFor(List.of(LAB), row, Column.LAB_HOURS))
                    .ifPresent(course.features::add);
            row.noteOnce(Column.LAB_HOURS, LAB, "these are taken for one class in a lab");
        }
    }

    private Course course(String code, Row row, List<Integer> attending) {
        Course course = new Course(code);
        read.put(course, row);
        course.title = row.text(Column.TITLE);
        course.variant = row.text(Column.VARIANT);
        course.partial = !row.text(Column.MEETING).isEmpty();
        course.teachers = teachers(row);
        course.groups.addAll(attending);
        // A course's size is not that of one group's class.
        course.size = row.holderOf(List.of(Column.SIZE, Column.GROUPS))
                .whole(Column.SIZE, 0, Instance.MAX_STUDENTS)
                .orElse(Course.COUNTED);
        course.features = department.featuresIn(row);
        course.forbidden = times.read(row);
        rooms.ifPresent(known -> readRooms(course, row, known));
        department.memory.take(
                Department.ITEM_BYTES * (course.teachers.size() + course.groups.size() + course.rooms.size()));
        return course;
    }

    private void readRooms(Course course, Row row, Roster known) {
        row.list(Column.FEATURES, Set.of()).stream()
                .filter(feature -> !offered.contains(department.spellingOf(feature)))
                .forEach(feature ->
                        row.note(Column.FEATURES, "no room has it: " + row.unknown("feature", feature, offered)));
        course.roomless =
                Stream.of(Column.ROOMS, Column.ROOM).anyMatch(column -> PinCells.saysNone(row.text(column), known));
        List<String> names =
                PinCells.saysNone(row.text(Column.ROOMS), known) ? List.of() : row.list(Column.ROOMS, known.names());
        names.stream()
                .filter(name -> known.find(name).isEmpty())
                .forEach(name -> row.problem(Column.ROOMS, row.unknown("room", name, known.names())));
        course.rooms = names.stream()
                .flatMapToInt(name -> known.find(name).stream())
                .boxed()
                .toList();
        if (course.roomless
                && Stream.of(Column.ROOMS, Column.ROOM)
                        .anyMatch(
                                column -> !row.text(column).isEmpty() && !PinCells.saysNone(row.text(column), known))) {
            row.problem(Column.ROOMS, "the event has both a room and none");
        }
    }

    private List<Integer> teachers(Row row) {
        List<String> names = row.cells(Column.TEACHERS).stream()
                .flatMap(cell ->
                        JoinedNames.split(row, Column.TEACHERS, cell, listedTeachers, namedTeachers, "teacher")
                                .stream())
                .toList();
        String text = row.text(Column.TEACHERS);
        for (String name : names) {
            if (name.matches("\\p{Lu}\\.?|(\\p{Lu}\\. ?)+")
                    && listedTeachers.find(name).isEmpty()
                    && text.matches(".*\\p{Ll}, ?" + Pattern.quote(name) + ".*")) {
                row.problem(
                        Column.TEACHERS,
                        Problems.quote(name)
                                + " could be initials or another teacher; list the whole name in teachers, or use a semicolon");
            }
        }
        if (Schema.keyOf(row.heading(Column.TEACHERS)).equals("faculty")
                && names.stream()
                        .anyMatch(name -> listedTeachers.find(name).isEmpty()
                                && !PERSONAL.matcher(name).find())) {
            row.noteOnce(
                    Column.TEACHERS,
                    "faculty",
                    Problems.quote(text)
                            + " is taken for a teacher, whose classes cannot be at the same time; if it is a part of the university, give "
                            + Hints.option("ignore", row.heading(Column.TEACHERS)));
        }
        if (names.size() > 1 && text.contains("|")) {
            row.noteOnce(
                    Column.TEACHERS,
                    "bar",
                    "all of " + Problems.quote(text)
                            + " teach the class together; a choice among teachers is not supported");
        }
        return names.stream().map(department.teachers::obtain).toList();
    }
}
