package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.names.OpenLists;
import org.pbls.sheets.names.Roster;

/** Puts students and groups into the events that rows name, whichever table those are in. */
final class Enrolling {
    /** A code with either a group or a variant. */
    private record Part(String code, int group, String variant) {}

    private static final int NO_GROUP = -1;

    private final Department department;
    private final Map<Part, List<Course>> byPart = new HashMap<>();
    private final Courses courses;

    /** Whether a table has listed the events, so that any other name is a slip. */
    private final boolean listed;

    private final Map<Header, OpenLists> lists = new HashMap<>();
    private final Map<String, List<Row>> unknown = new LinkedHashMap<>();

    Enrolling(Department department, boolean listed) {
        this.department = department;
        this.listed = listed;
        courses = department.courses;
        courses.all.forEach(this::index);
    }

    /** Returns the names of the events in a row. */
    List<String> eventsIn(Row row) {
        return listed
                ? courses.namesIn(row, Column.EVENT)
                : lists.computeIfAbsent(
                                row.header(),
                                header -> new OpenLists(header, Column.EVENT, new Roster(department.memory)))
                        .read(row);
    }

    /** Enrols one whom an event's own row lists: a group if there is one of that name, and otherwise a student. */
    void listed(String name, Course course) {
        OptionalInt group = department.groups.names.find(name);
        if (group.isPresent() && Cells.whole(name).isEmpty()) {
            attend(group.getAsInt(), course);
        } else {
            department.enrol(department.students.obtain(name), course);
        }
    }

    /** Enrols a group. Where the event has rows for several, it must be one of theirs. */
    void group(Row row, int group, String event) {
        List<Course> all = find(row, event, "");
        if (!among(all, List.of(group), "").isEmpty()) {
            return;
        }
        for (Course course : sameForAll(row, event, all)) {
            attend(group, course);
            if (course.groups.size() == 2) {
                row.noteOnce(
                        Column.EVENT,
                        "joint",
                        Problems.quote(event) + " is one class for " + department.groups.namesOf(course.groups)
                                + " together; for a class each, give it a row for each group in events");
            }
        }
    }

    /** Enrols some students in an event, or in the class of it that a group or variant has. */
    void students(Row row, int[] students, String event, String part) {
        List<Course> all = find(row, event, part);
        List<Course> own = among(all, groupNamed(part), part);
        if (own.isEmpty() && !part.isEmpty() && !all.isEmpty()) {
            row.noteOnce(
                    row.text(Column.VARIANT).isEmpty() ? Column.GROUP : Column.VARIANT,
                    "part",
                    "events has no row of " + Problems.quote(event) + " for " + Problems.quote(part)
                            + ", so all its students are in one class");
        }
        for (Course course : own.isEmpty() ? sameForAll(row, event, all) : own) {
            Arrays.stream(students).forEach(student -> department.enrol(student, course));
        }
    }

    /** Returns the classes of an event that some groups, or a group or variant of some name, have. */
    List<Course> classesOf(Row row, String event, List<Integer> groups, String part) {
        List<Course> all = find(row, event, "");
        List<Course> own = among(all, groups.isEmpty() ? groupNamed(part) : groups, part);
        return own.isEmpty() ? sameForAll(row, event, all) : own;
    }

    /** Returns the rows of an event, which is new unless a table has listed them. Then each group has a class of its own. */
    private List<Course> find(Row row, String event, String part) {
        String name = listed || part.isEmpty() ? event : event + " (" + part + ")";
        Optional<List<Course>> found = courses.find(name);
        if (found.isEmpty() && listed) {
            department.memory.take(unknown.containsKey(name) ? 3 * Department.ITEM_BYTES : 12 * Department.ITEM_BYTES);
            unknown.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        } else if (found.isEmpty()) {
            Course course = new Course(name);
            course.variant = part;
            courses.add(course);
            index(course);
            return List.of(course);
        }
        return found.orElse(List.of());
    }

    /** Refuses the unknown events, each once. */
    void finish() {
        unknown.forEach((name, rows) ->
                rows.get(0).problem(Column.EVENT, rows.get(0).unknown("event", name, courses.names()) + alsoIn(rows)));
    }

    private void attend(int group, Course course) {
        if (!course.groups.contains(group)) {
            department.memory.take(Department.ITEM_BYTES);
            course.groups.add(group);
            index(new Part(course.code, group, ""), course);
        }
    }

    private List<Integer> groupNamed(String name) {
        return department.groups.names.find(name).stream().boxed().toList();
    }

    /** Picks those of a code's rows that some groups attend, or that are of a variant. */
    private List<Course> among(List<Course> all, List<Integer> groups, String variant) {
        if (all.isEmpty() || (groups.isEmpty() && variant.isEmpty())) {
            return List.of();
        }
        String code = all.get(0).code;
        boolean wholeCode = all.size() == courses.enter(code).size();
        return Stream.concat(
                        Stream.of(new Part(code, NO_GROUP, variant)),
                        groups.stream()
                                .flatMap(group -> department.groups.above(group).stream())
                                .map(group -> new Part(code, group, "")))
                .flatMap(part -> byPart.getOrDefault(part, List.of()).stream())
                .filter(course -> wholeCode || all.contains(course))
                .distinct()
                .toList();
    }

    private void index(Course course) {
        course.groups.forEach(group -> index(new Part(course.code, group, ""), course));
        if (!course.variant.isEmpty()) {
            index(new Part(course.code, NO_GROUP, course.variant), course);
        }
    }

    private void index(Part part, Course course) {
        department.memory.take(4 * Department.ITEM_BYTES);
        byPart.computeIfAbsent(part, key -> new ArrayList<>(1)).add(course);
    }

    /** A lecture and its lab are for the same people, but nothing says whose class of several someone is in. */
    private static List<Course> sameForAll(Row row, String event, List<Course> all) {
        if (all.size() > 1
                && all.stream()
                        .anyMatch(course ->
                                !course.groups.equals(all.get(0).groups) && !course.name.equals(all.get(0).name))) {
            row.problem(
                    Column.EVENT,
                    Problems.quote(event) + " has a class for each of several groups; name one, as in "
                            + Problems.quote(all.get(0).name) + ", or give the group in a column of its own");
            return List.of();
        }
        if (all.stream().map(course -> course.variant).distinct().count() > 1) {
            row.noteOnce(
                    Column.EVENT,
                    "variants",
                    "this enrols in every variant of " + Problems.quote(event) + "; for one, add a column variant");
        }
        return all;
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
}
