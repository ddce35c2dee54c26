package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pbls.model.Instance;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Conventions;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.names.OpenLists;

/** Reads the tables {@code enrolments} and {@code students}. A row has any two of students, a group and events, or all three. */
final class EnrolmentTable {
    private final Header header;
    private final Department department;
    private final GroupCells groups;
    private final Enrolling enrolling;
    private final OpenLists students;

    /** Whether the column of students holds nothing but the names of groups. */
    private final boolean studentsAreGroups;

    /** Whether any event has students from several groups, which with no table of events makes a class for each. */
    private final Set<String> divided = new HashSet<>();

    /** The students that groups have brought to each class. */
    private final Map<Course, Integer> brought = new HashMap<>();

    EnrolmentTable(Header header, Department department, GroupCells groups, Enrolling enrolling) {
        this.header = header;
        this.department = department;
        this.groups = groups;
        this.enrolling = enrolling;
        students = new OpenLists(header, Column.STUDENT, department.students);
        studentsAreGroups = header.schema == Schema.ENROLMENTS
                && !header.has(Column.GROUP)
                && header.valuesOf(Column.STUDENT)
                        .allMatch(name -> department.groups.names.names().contains(name));
    }

    void read() {
        if (!complete() || holdsSizes()) {
            return;
        }
        List<Row> rows = header.rows();
        if (header.has(Column.STUDENT) && header.has(Column.EVENT) && header.schema == Schema.ENROLMENTS) {
            findDivided(rows);
        }
        if (!header.has(Column.STUDENT)) {
            groups.survey(rows, Column.GROUP);
        }
        rows.forEach(this::read);
    }

    private boolean complete() {
        long present = Stream.of(Column.STUDENT, Column.GROUP, Column.EVENT)
                .filter(header::has)
                .count();
        if (present >= 2 || (header.has(Column.EVENT) && header.has(Column.SIZE))) {
            return true;
        }
        Stream.of(Column.STUDENT, Column.EVENT)
                .filter(column -> !header.has(column) && !(column == Column.STUDENT && header.has(Column.GROUP)))
                .forEach(header::lacks);
        return false;
    }

    /** Under "students", one small number for each event is far more likely to count them than to name one. */
    private boolean holdsSizes() {
        String heading = header.nameOf(Column.STUDENT);
        boolean sizes = header.has(Column.STUDENT)
                && header.has(Column.EVENT)
                && !header.headings.stated(Column.STUDENT)
                && Column.SIZE.rankOf(Schema.keyOf(heading)) != Column.NO_RANK
                && header.valuesOf(Column.STUDENT).findAny().isPresent()
                && header.valuesOf(Column.STUDENT).allMatch(cell -> cell.matches("(0|[1-9]\\d{0,3})(\\.0+)?"))
                && header.body.stream()
                                .map(line -> new Row(header, line, null))
                                .map(row -> row.text(Column.EVENT) + "\n" + partOf(row))
                                .distinct()
                                .count()
                        == header.body.size();
        if (sizes) {
            header.problem(
                    heading,
                    "it holds one number for each event, so it looks like the sizes of classes; if so, give "
                            + Hints.option("column", heading + "=size") + ", and if they are students, "
                            + Hints.option("column", heading + "=student"));
        }
        return sizes;
    }

    private void findDivided(List<Row> rows) {
        Map<String, String> parts = new HashMap<>();
        for (Row row : header.has(Column.GROUP) || header.has(Column.VARIANT) ? rows : List.<Row>of()) {
            String part = partOf(row);
            for (String event : enrolling.eventsIn(row)) {
                if (!parts.computeIfAbsent(event, key -> part).equals(part)
                        && divided.add(event)
                        && department.courses.all.isEmpty()) {
                    Column column = header.has(Column.VARIANT) ? Column.VARIANT : Column.GROUP;
                    row.noteOnce(
                            column,
                            "divided",
                            Problems.quote(event) + " has a class for each " + header.nameOf(column) + "; "
                                    + Hints.option("ignore", header.nameOf(column)) + " makes them one");
                }
            }
        }
    }

    private void read(Row row) {
        List<String> events = enrolling.eventsIn(row);
        List<String> names = students.read(row);
        boolean grouped = !row.cells(Column.GROUP).isEmpty();
        if (header.schema == Schema.ENROLMENTS
                && row.cells(Column.EVENT).isEmpty()
                && !grouped
                && header.positionsOf(Column.EVENT).size() == 1
                && !Schema.keyOf(header.nameOf(Column.EVENT)).endsWith("s")) {
            row.problem(Column.EVENT, "it is empty");
        }
        List<Integer> attending = new ArrayList<>(0);
        if (row.cells(Column.STUDENT).isEmpty()
                && !(grouped && !events.isEmpty())
                && row.cells(Column.SIZE).isEmpty()) {
            row.problem(
                    header.has(Column.STUDENT) ? Column.STUDENT : grouped ? Column.EVENT : Column.GROUP, "it is empty");
        } else if (names.isEmpty() || studentsAreGroups) {
            attending.addAll(
                    names.isEmpty()
                            ? groups.read(row, Column.GROUP)
                            : names.stream().map(department.groups::obtain).toList());
            attending.forEach(group -> events.forEach(event -> enrolling.group(row, group, event)));
        } else {
            readStudents(
                    row, names.stream().mapToInt(department.students::obtain).toArray(), events);
        }
        row.whole(Column.SIZE, 0, Instance.MAX_STUDENTS)
                .ifPresent(size -> events.forEach(event -> addSize(row, event, attending, size)));
    }

    private void readStudents(Row row, int[] numbers, List<String> events) {
        if (header.schema == Schema.STUDENTS && numbers.length == 1) {
            department.students.addAliases(row, numbers[0]);
        }
        boolean membership = events.isEmpty() || header.schema == Schema.STUDENTS;
        if (!row.cells(Column.GROUP).isEmpty() && department.groups.count() == 0 && membership) {
            row.noteOnce(Column.GROUP, "membership", "it is ignored, as no event is for a group");
        } else if (!row.cells(Column.GROUP).isEmpty() && (membership || groups.listed())) {
            groups.readKnown(row, Column.GROUP)
                    .forEach(
                            group -> Arrays.stream(numbers).forEach(student -> department.groups.join(student, group)));
        }
        for (String event : events) {
            enrolling.students(row, numbers, event, divided.contains(event) || groups.listed() ? partOf(row) : "");
        }
    }

    /** Where groups share a class, each brings its own students. */
    private void addSize(Row row, String event, List<Integer> attending, int size) {
        for (Course course : enrolling.classesOf(row, event, attending, partOf(row))) {
            course.size = Math.max(
                    course.size,
                    attending.isEmpty()
                            ? size
                            : brought.merge(course, size, (sum, more) ->
                                    (int) Math.min(Conventions.ANY_SIZE, (long) sum + more)));
        }
    }

    private static String partOf(Row row) {
        return row.text(Column.VARIANT).isEmpty()
                ? String.join(" ", row.cells(Column.GROUP))
                : row.text(Column.VARIANT);
    }
}
