package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;

/** Reads the column {@code after}, once all courses have their groups and those are nested. */
final class AfterCells {
    private final Department department;

    /** For each name that a cell has had, its courses by the groups that they name. */
    private final Map<String, Map<Integer, List<Course>>> byGroup = new HashMap<>();

    AfterCells(Department department) {
        this.department = department;
    }

    /** Returns the courses that must be earlier than that of a row. */
    List<Course> read(Row row, Course course) {
        return department.courses.namesIn(row, Column.AFTER).stream()
                .flatMap(name -> earlier(row, course, name).stream())
                .toList();
    }

    /** Of a code with several rows, those count that share a group with the course, if any does. */
    private List<Course> earlier(Row row, Course course, String name) {
        Optional<List<Course>> named = department.courses.find(name);
        if (named.isEmpty()) {
            row.problem(Column.AFTER, row.unknown("event", name, department.courses.names()));
            return List.of();
        }
        List<Course> all = named.get();
        Map<Integer, List<Course>> index = byGroup.computeIfAbsent(name, key -> indexOf(all));
        List<Course> shared = department.groups.overlapping(course.groups).stream()
                .flatMap(group -> index.getOrDefault(group, List.of()).stream())
                .filter(other -> other != course)
                .distinct()
                .sorted(Comparator.comparingInt(other -> other.number))
                .toList();
        List<Course> earlier =
                shared.isEmpty() ? all.stream().filter(other -> other != course).toList() : shared;
        if (earlier.isEmpty() && !all.isEmpty()) {
            row.problem(Column.AFTER, "an event cannot come after itself");
        }
        department.memory.take(Department.ITEM_BYTES * earlier.size());
        return earlier;
    }

    private Map<Integer, List<Course>> indexOf(List<Course> courses) {
        Map<Integer, List<Course>> index = new HashMap<>();
        for (Course course : courses) {
            department.memory.take(4 * Department.ITEM_BYTES * course.groups.size());
            course.groups.forEach(group ->
                    index.computeIfAbsent(group, key -> new ArrayList<>(1)).add(course));
        }
        return index;
    }
}
