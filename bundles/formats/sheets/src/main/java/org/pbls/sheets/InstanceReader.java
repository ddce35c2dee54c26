package org.pbls.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;

/** Makes an instance of the five tables. A table that cannot be read is not held against those that refer to it. */
final class InstanceReader {
    /** What is made of a row about a room, teacher or event, apart from its lists and meetings. */
    private static final long RECORD_BYTES = 320;

    /** An item of a list, a meeting's pin, or an enrolment while repeats are sought. */
    private static final long ITEM_BYTES = 28;

    private final Book book;
    private final Department department;
    private final Map<String, String> featureSpellings = new HashMap<>();
    private final Optional<Slots> slots;

    InstanceReader(Book book) {
        this.book = book;
        department = new Department(book.memory);
        slots = book.has(Schema.WEEK)
                ? records(Schema.WEEK).flatMap(rows -> WeekTable.read(rows, book.sourceOf(Schema.WEEK), book.problems))
                : Optional.of(Slots.standard());
    }

    Instance read() {
        Optional<List<Row>> rooms = records(Schema.ROOMS);
        rooms.ifPresent(this::readRooms);
        List<Row> teachers =
                book.has(Schema.TEACHERS) ? records(Schema.TEACHERS).orElse(List.of()) : List.of();
        readTeachers(teachers);
        Optional<List<Row>> events = book.has(Schema.EVENTS) ? records(Schema.EVENTS) : Optional.empty();
        events.ifPresent(rows -> readEvents(rows, rooms.map(read -> department.roomNames)));
        book.rows(Schema.ENROLMENTS)
                .ifPresent(rows -> readEnrolments(
                        rows, events.filter(listed -> !listed.isEmpty()).isPresent()));
        book.problems.raise();
        noteIdle(teachers);
        try {
            return department.build(slots.orElseThrow());
        } catch (IllegalArgumentException e) {
            throw new InputException(book.name + ": " + e.getMessage(), e);
        }
    }

    private Optional<List<Row>> records(Schema schema) {
        Optional<List<Row>> rows = book.rows(schema);
        book.memory.take(RECORD_BYTES * rows.map(List::size).orElse(0));
        return rows;
    }

    /** Returns the items of a list, each of which is kept as a number, and may be a new name with a second spelling. */
    private List<String> kept(List<String> items, Roster known) {
        for (String item : items) {
            book.memory.take(ITEM_BYTES + (known.find(item).isPresent() ? 0 : 2 * Allowance.bytesOf(item)));
        }
        return items;
    }

    private void readRooms(List<Row> rows) {
        Map<String, Integer> seen = new HashMap<>();
        for (Row row : rows) {
            Department.Room room = new Department.Room(
                    row.whole(Column.CAPACITY, 0, Integer.MAX_VALUE).orElse(0), features(row), unavailable(row));
            department.roomNames.declare(row, Column.ROOM, seen).ifPresent(number -> department.rooms.add(room));
        }
    }

    /** A teacher may have several rows, whose times add up. */
    private void readTeachers(List<Row> rows) {
        for (Row row : rows) {
            BitSet away = unavailable(row);
            row.required(Column.TEACHER)
                    .map(department.teachers::add)
                    .ifPresent(teacher -> department
                            .away
                            .computeIfAbsent(teacher, key -> new BitSet())
                            .or(away));
        }
    }

    private void readEvents(List<Row> rows, Optional<Roster> rooms) {
        Map<String, Integer> seen = new HashMap<>();
        List<Row> declared = rows.stream()
                .filter(row ->
                        department.courseNames.declare(row, Column.EVENT, seen).isPresent())
                .toList();
        Set<String> offered = Set.copyOf(department.features.names());
        Set<String> listedTeachers = Set.copyOf(department.teachers.names());
        for (Row row : declared) {
            int meetings = row.text(Column.MEETINGS).isEmpty()
                    ? 1
                    : row.whole(Column.MEETINGS, 1, Limits.MEETINGS).orElse(Limits.MEETINGS);
            book.memory.take(ITEM_BYTES * meetings);
            department.courses.add(new Department.Course(
                    row.text(Column.TITLE),
                    kept(row.list(Column.TEACHERS, listedTeachers), department.teachers).stream()
                            .map(department.teachers::add)
                            .toList(),
                    features(row),
                    unavailable(row),
                    after(row),
                    slots.map(week -> new PinCells(week, rooms).read(row, meetings))
                            .orElse(List.of())));
            row.list(Column.TEACHERS, listedTeachers).stream()
                    .filter(name -> name.matches("\\p{Lu}\\.?|(\\p{Lu}\\. ?)+")
                            && !listedTeachers.contains(name)
                            && row.text(Column.TEACHERS).matches(".*\\p{Ll}, ?" + Pattern.quote(name) + ".*"))
                    .forEach(
                            name -> row.problem(
                                    Column.TEACHERS,
                                    Problems.quote(name)
                                            + " could be initials or another teacher; list the whole name in teachers, or use a semicolon"));
            row.list(Column.FEATURES, Set.of()).stream()
                    .filter(feature -> rooms.isPresent() && !offered.contains(spellingOf(feature)))
                    .forEach(feature ->
                            row.note(Column.FEATURES, "no room has it: " + row.unknown("feature", feature, offered)));
        }
    }

    private List<Integer> after(Row row) {
        List<Integer> earlier = new ArrayList<>();
        for (String name : kept(row.list(Column.AFTER, department.courseNames.names()), department.courseNames)) {
            OptionalInt course = department.courseNames.find(name);
            if (course.isEmpty()) {
                row.problem(Column.AFTER, row.unknown("event", name, department.courseNames.names()));
            } else if (name.equals(row.text(Column.EVENT))) {
                row.problem(Column.AFTER, "an event cannot come after itself");
            } else {
                earlier.add(course.getAsInt());
            }
        }
        return earlier;
    }

    private void readEnrolments(List<Row> rows, boolean eventsListed) {
        Map<String, List<Row>> unknown = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        book.memory.take(ITEM_BYTES * rows.size());
        LongStream.Builder enrolments = LongStream.builder();
        for (Row row : rows) {
            Optional<String> student = row.required(Column.STUDENT);
            Optional<String> event = row.required(Column.EVENT);
            if (event.isPresent()
                    && eventsListed
                    && department.courseNames.find(event.get()).isEmpty()) {
                book.memory.take(unknown.containsKey(event.get()) ? 3 * ITEM_BYTES : RECORD_BYTES);
                unknown.computeIfAbsent(event.get(), name -> new ArrayList<>()).add(row);
            } else if (!eventsListed
                    && event.filter(name -> name.indexOf(';') >= 0 || name.indexOf('|') >= 0)
                            .isPresent()) {
                row.problem(
                        Column.EVENT,
                        Problems.quote(event.get())
                                + " looks like a list; give each event a row, or if it is one name, list it in events");
            } else if (student.isPresent() && event.isPresent()) {
                int course = department.courseNames.add(event.get());
                if (course == department.courses.size()) {
                    book.memory.take(2 * ITEM_BYTES + Allowance.bytesOf(event.get()));
                    department.courses.add(Department.Course.PLAIN);
                    String twin = spellings.putIfAbsent(event.get().toLowerCase(Locale.ROOT), event.get());
                    if (twin != null) {
                        row.note(
                                Column.EVENT,
                                Problems.quote(event.get()) + " is taken for another event than "
                                        + Problems.quote(twin));
                    }
                }
                enrolments.add(Department.enrolment(department.students.add(student.get()), course));
            }
        }
        unknown.forEach((name, naming) -> naming.get(0)
                .problem(
                        Column.EVENT,
                        naming.get(0).unknown("event", name, department.courseNames.names()) + alsoIn(naming)));
        int repeats = department.enrol(enrolments.build().toArray());
        book.memory.giveBack((ITEM_BYTES - Long.BYTES) * rows.size());
        if (repeats > 0) {
            book.problems.note(book.sourceOf(Schema.ENROLMENTS) + ": repeated rows, each counted once: " + repeats);
        }
    }

    private static String alsoIn(List<Row> rows) {
        String numbers = rows.stream()
                .skip(1)
                .limit(5)
                .map(row -> String.valueOf(row.number()))
                .collect(Collectors.joining(", "));
        return rows.size() == 1
                ? ""
                : " (also in row " + numbers + (rows.size() > 6 ? " and " + (rows.size() - 6) + " more)" : ")");
    }

    /** A slip in a teacher's name would otherwise lose their times unnoticed. */
    private void noteIdle(List<Row> rows) {
        Set<Integer> teaching = department.courses.stream()
                .flatMap(course -> course.teachers().stream())
                .collect(Collectors.toSet());
        List<String> busy = department.teachers.names().stream()
                .filter(name -> teaching.contains(department.teachers.add(name)))
                .toList();
        for (Row row : rows) {
            String name = row.text(Column.TEACHER);
            if (!teaching.contains(department.teachers.add(name))) {
                row.note(Column.TEACHER, "no event has this teacher: " + row.unknown("teacher", name, busy));
            }
        }
    }

    private List<Integer> features(Row row) {
        return kept(row.list(Column.FEATURES, Set.of()), department.features).stream()
                .map(this::spellingOf)
                .map(department.features::add)
                .toList();
    }

    /** Features are words and not identifiers, so their case does not matter. */
    private String spellingOf(String feature) {
        return featureSpellings.computeIfAbsent(feature.toLowerCase(Locale.ROOT), key -> feature);
    }

    private BitSet unavailable(Row row) {
        return slots.map(week -> new Unavailability(week).read(row)).orElseGet(BitSet::new);
    }
}
