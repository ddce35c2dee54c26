package org.pbls.sheets.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.Use;
import org.pbls.sheets.book.Book;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.names.Roster;
import org.pbls.sheets.week.Lengths;
import org.pbls.sheets.week.Slots;
import org.pbls.sheets.week.Unavailability;
import org.pbls.sheets.week.WeekTable;

/** Makes an instance of the tables. A table that cannot be read is not held against those that refer to it. */
public final class InstanceReader {
    /** What is made of a row about a room, teacher, group or event, apart from its lists and meetings. */
    static final long RECORD_BYTES = 320;

    private final Book book;
    private final Department department;
    private final GroupCells groups;
    private final Optional<Slots> slots;

    private InstanceReader(Book book) {
        this.book = book;
        department = new Department(book.memory);
        groups = new GroupCells(department.groups);
        slots = book.has(Schema.WEEK)
                ? records(Schema.WEEK)
                        .flatMap(rows ->
                                WeekTable.read(rows, book.sourceOf(Schema.WEEK), book.problems, goesBeyondThePaper()))
                : Optional.of(Slots.standard());
    }

    /** Returns the instance of a loaded book, or throws with all of its problems. */
    public static Instance read(Book book) {
        book.reportUnread();
        return new InstanceReader(book).read();
    }

    private Instance read() {
        Unavailability times = new Unavailability(slots);
        Optional<List<Row>> rooms = records(Schema.ROOMS);
        rooms.ifPresent(rows -> RoomTable.read(rows, department, times));
        TeacherTable teachers = new TeacherTable(optional(Schema.TEACHERS), department);
        teachers.read(times);
        GroupTable listedGroups = new GroupTable(department);
        listedGroups.read(optional(Schema.GROUPS), groups, times);

        RoomTypes types = new RoomTypes(department);
        EventTable events = new EventTable(department, slots, rooms.map(read -> department.roomNames), groups, types);
        if (Stream.of(Schema.EVENTS, Schema.WORKLOAD, Schema.ENROLMENTS, Schema.STUDENTS)
                .noneMatch(book::has)) {
            book.header(book.sourceOf(Schema.ENROLMENTS).equals(book.name) ? Schema.EVENTS : Schema.ENROLMENTS);
        }
        events.read(optional(Schema.EVENTS), optional(Schema.WORKLOAD));
        types.finish();

        Enrolling enrolling =
                new Enrolling(department, !department.courses.names().isEmpty());
        groups.nestImplied();
        events.enrol(enrolling);
        listedGroups.enrol(enrolling);
        Stream.of(Schema.STUDENTS, Schema.ENROLMENTS)
                .filter(book::has)
                .flatMap(schema -> book.header(schema).stream())
                .forEach(header -> new EnrolmentTable(header, department, groups, enrolling).read());
        enrolling.finish();
        groups.nestImplied();
        events.readOrder();
        if (!department.courses.all.isEmpty()) {
            teachers.assignCourses();
        }
        if (rooms.isPresent() && !department.courses.all.isEmpty()) {
            book.listsOfTimes().forEach(header -> new TimesTable(department, groups).read(header, times));
        }
        List<Row> rules = optional(Schema.RULES);
        book.hints.unused().forEach(hint -> book.problems.note(hint + " has no effect, as nothing has that name"));
        long[] enrolments = enrolments(events);
        if (enrolments.length == 0
                && department.groups.count() == 0
                && !book.has(Schema.ENROLMENTS)
                && !book.problems.any()) {
            book.refuseIfMisnamed(Schema.ENROLMENTS);
        }
        if (department.courses.names().isEmpty() && !book.has(Schema.ENROLMENTS) && !book.problems.any()) {
            book.problems.add(book.sourceOf(Schema.EVENTS), 0, "", "there are no events");
        }
        book.problems.raise();

        teachers.noteIdle();
        noteSlips(enrolments.length > 0);
        try {
            return withRules(enrolments, rules, types);
        } catch (IllegalArgumentException e) {
            throw new InputException(book.name + ": " + e.getMessage(), e);
        }
    }

    /** Tells from the tables' columns whether the week has breaks, as the paper's has none. Its slots are numbered before any row is read. */
    private boolean goesBeyondThePaper() {
        Optional<Header> events = book.peek(Schema.EVENTS);
        boolean named = Stream.of(Schema.ENROLMENTS, Schema.STUDENTS, Schema.EVENTS)
                .anyMatch(schema -> book.peek(schema)
                        .filter(header -> header.has(Column.STUDENT))
                        .isPresent());
        return !named
                || Stream.of(Schema.RULES, Schema.GROUPS, Schema.WORKLOAD).anyMatch(book::has)
                || events.filter(header ->
                                header.valuesOf(Column.GROUPS).findAny().isPresent() || Lengths.mayBeLong(header))
                        .isPresent();
    }

    /** Tables of the paper's kind are scored as the paper does it. */
    private Instance withRules(long[] enrolments, List<Row> rules, RoomTypes types) {
        boolean paper = !book.has(Schema.RULES)
                && (book.has(Schema.ENROLMENTS) || enrolments.length > 0)
                && department.groups.count() == 0
                && department.courses.all.stream()
                        .flatMap(course -> course.meetings.stream())
                        .allMatch(meeting -> meeting.length() == 1);
        Slots week = slots.orElseThrow();
        Instance plain = Assembly.of(department, week, enrolments);
        Instance instance = paper ? plain : plain.with(plain.objective().withWeights(0, 0, 0));
        OfficeRules defaults = new OfficeRules(instance);
        List<Use> uses = book.has(Schema.RULES)
                ? RuleTable.read(rules, instance, book.memory)
                : (paper ? defaults : defaults.forDays(week))
                        .forRooms(!paper || types.anyAsked() ? types.ordinaryRooms() : new int[0])
                        .uses();
        book.problems.raise();
        return uses.isEmpty() ? instance : instance.withRules(uses);
    }

    private long[] enrolments(EventTable events) {
        long[] enrolments = department.enrolments(repeats -> {
            if (repeats > 0) {
                book.problems.note(book.sourceOf(Schema.ENROLMENTS) + ": repeated rows, each counted once: " + repeats);
            }
        });
        int[] enrolled = new int[department.courses.all.size()];
        Arrays.stream(enrolments).forEach(pair -> enrolled[(int) pair]++);
        events.checkSizes(enrolled);
        return enrolments;
    }

    private void noteSlips(boolean anyEnrolled) {
        Problems problems = book.problems;
        Roster.noteTwins(department.students.names(), "students", book.sourceOf(Schema.ENROLMENTS), problems);
        Roster.noteTwins(department.teachers.names(), "teachers", book.sourceOf(Schema.EVENTS), problems);
        Roster.noteTwins(department.groups.names.names(), "groups", book.sourceOf(Schema.EVENTS), problems);
        Roster.noteTwins(department.roomNames.names(), "rooms", book.sourceOf(Schema.ROOMS), problems);
        Roster.noteTwins(department.buildings.names(), "buildings", book.sourceOf(Schema.ROOMS), problems);
        Roster.noteTwins(department.features.names(), "features", book.name, problems);
        Roster.noteTwins(
                department.courses.all.stream()
                        .map(course -> course.code)
                        .distinct()
                        .toList(),
                "events",
                book.name,
                problems);
        groups.noteSeemingParts(book.sourceOf(book.has(Schema.GROUPS) ? Schema.GROUPS : Schema.EVENTS), problems);
        List<Course> unattended = anyEnrolled
                ? List.of()
                : department.courses.all.stream()
                        .filter(course -> course.groups.isEmpty())
                        .toList();
        unattended.forEach(
                course -> problems.noteOnce(
                        "unattended",
                        book.name + ": " + Problems.quote(course.name)
                                + " has no group and no students, so only its teachers and its room keep it apart from other events"));
    }

    private List<Row> optional(Schema schema) {
        return book.has(schema) ? records(schema).orElse(List.of()) : List.of();
    }

    private Optional<List<Row>> records(Schema schema) {
        Optional<List<Row>> rows = book.header(schema).map(Header::rows);
        book.memory.take(RECORD_BYTES * rows.map(List::size).orElse(0));
        return rows;
    }
}
