package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pbls.io.memory.Allowance;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;

/** All the courses, by every name that a table may use for them. */
final class Courses {
    /** A course with its entries here, apart from its lists and meetings. */
    private static final long COURSE_BYTES = 400;

    final List<Course> all = new ArrayList<>();

    private final Map<String, List<Course>> named = new HashMap<>();
    private final Map<String, Set<String>> codesByAlias = new HashMap<>();
    private final Allowance memory;
    private int events;

    Courses(Allowance memory) {
        this.memory = memory;
    }

    /** Takes a course whose name and meetings are final. */
    void add(Course course) {
        memory.take(COURSE_BYTES + Allowance.bytesOf(course.name));
        course.number = all.size();
        course.first = events;
        events += course.meetings.size();
        all.add(course);
        enter(course.code).add(course);
        if (!course.name.equals(course.code)) {
            enter(course.name).add(course);
        }
        if (course.partial && course.meetings.size() == 1) {
            int earlier = enter(course.name).stream()
                    .mapToInt(each -> each.meetings.size())
                    .sum();
            enter(course.name + " #" + earlier).add(course);
        }
    }

    /** Makes a code known, so that what refers to a course that is not held is no slip. */
    List<Course> enter(String code) {
        return named.computeIfAbsent(code, key -> new ArrayList<>(1));
    }

    /** Lets other tables use a title or a second code, unless several courses have the same. */
    void alias(String alias, String code) {
        codesByAlias.computeIfAbsent(alias, key -> new HashSet<>(2)).add(code);
    }

    /** Returns all the rows of a code. */
    Optional<List<Course>> find(String name) {
        Set<String> codes = codesByAlias.getOrDefault(name, Set.of());
        return Optional.ofNullable(named.get(
                named.containsKey(name) || codes.size() != 1
                        ? name
                        : codes.iterator().next()));
    }

    Set<String> names() {
        return named.keySet();
    }

    /** Returns the names in a list, which may also be one title with a comma in it. */
    List<String> namesIn(Row row, Column column) {
        return find(row.text(column)).isPresent() ? List.of(row.text(column)) : row.list(column, names());
    }

    int events() {
        return events;
    }
}
