package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;

/** Names the rows of a code that repeats by what tells them apart, as in {@code MATH1 (7A, Lab)}. */
final class CourseNames {
    private final Map<Course, Row> rows;
    private final List<Function<Course, String>> marks;

    CourseNames(Map<Course, Row> rows, GroupList groups) {
        this.rows = rows;
        marks = List.of(course -> groups.namesOf(course.groups), course -> course.variant, course -> course.type);
    }

    /** Refuses two rows that nothing tells apart, unless they are plainly different meetings of one event. */
    void settle() {
        Map<String, List<Course>> byCode = groupedBy(course -> course.code);
        for (List<Course> same : byCode.values()) {
            if (same.size() > 1 && !same.stream().allMatch(course -> course.partial)) {
                qualify(same);
            }
        }
        groupedBy(course -> course.name).values().stream()
                .filter(same -> same.size() > 1)
                .forEach(this::requireMeetings);
    }

    private Map<String, List<Course>> groupedBy(Function<Course, String> key) {
        return rows.keySet().stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** A mark is in the names if it tells more rows apart than those before it do. */
    private void qualify(List<Course> same) {
        List<Function<Course, String>> used = new ArrayList<>();
        long distinct = 1;
        for (Function<Course, String> mark : marks) {
            used.add(mark);
            long count = same.stream()
                    .map(course -> marksOf(course, used))
                    .distinct()
                    .count();
            if (count == distinct) {
                used.remove(mark);
            }
            distinct = count;
        }
        for (Course course : same) {
            String text = marksOf(course, used);
            course.name = text.isEmpty() ? course.code : course.code + " (" + text + ")";
        }
    }

    private static String marksOf(Course course, List<Function<Course, String>> marks) {
        return marks.stream()
                .map(mark -> mark.apply(course))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void requireMeetings(List<Course> same) {
        Map<List<Object>, Course> seen = new HashMap<>();
        for (Course course : same) {
            Row row = Objects.requireNonNull(rows.get(course));
            boolean oneCourse = course.code.equals(same.get(0).code);
            Course earlier = oneCourse
                    ? seen.putIfAbsent(List.of(course.meetings, row.text(Column.MEETING)), course)
                    : same.get(0);
            if (earlier != null) {
                row.problem(
                        Column.EVENT,
                        Problems.quote(course.name) + " is in row "
                                + Objects.requireNonNull(rows.get(earlier)).number() + " already"
                                + (earlier.teachers.equals(course.teachers)
                                        ? ""
                                        : "; list teachers who teach together in one cell, as a choice among teachers is not supported")
                                + "; if a column tells the rows apart, give --column THEIRS=groups, or --column THEIRS=variant if it names no group");
            }
            course.partial = true;
        }
    }
}
