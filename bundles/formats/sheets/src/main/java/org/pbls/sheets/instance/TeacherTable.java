package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Concern;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.names.JoinedNames;
import org.pbls.sheets.week.Unavailability;

/** Reads the table {@code teachers}, in which a teacher may have several rows. */
final class TeacherTable {
    private final List<Row> rows;
    private final Department department;

    TeacherTable(List<Row> rows, Department department) {
        this.rows = rows;
        this.department = department;
    }

    void read(Unavailability times) {
        Map<Integer, List<Row>> byTeacher = new LinkedHashMap<>();
        for (Row row : rows) {
            row.name(Column.TEACHER).ifPresent(name -> {
                int teacher = department.teachers.add(name);
                department.teachers.addAliases(row, teacher);
                List<Row> own = byTeacher.computeIfAbsent(teacher, key -> new ArrayList<>());
                if (!own.isEmpty()
                        && !own.get(0).aliases().isEmpty()
                        && !row.aliases().isEmpty()
                        && !own.get(0).aliases().equals(row.aliases())) {
                    row.problem(
                            Column.TEACHER,
                            Problems.quote(name) + " is in row " + own.get(0).number() + " as "
                                    + Problems.quote(own.get(0).aliases().get(0)) + ", and here as "
                                    + Problems.quote(row.aliases().get(0)) + "; give two teachers different names");
                }
                own.add(row);
                if (JoinedNames.isNobody(name)) {
                    row.note(
                            Column.TEACHER,
                            Problems.quote(name)
                                    + " is taken for one teacher, whose classes cannot be at the same time");
                }
            });
        }
        byTeacher.forEach((teacher, own) -> department.away.put(teacher, times.read(own)));
    }

    /** Gives the courses that name no teachers those who list them. */
    void assignCourses() {
        boolean allTaught = department.courses.all.stream().noneMatch(course -> course.teachers.isEmpty());
        Map<Course, Row> assigned = new HashMap<>();
        for (Row row : rows) {
            if (allTaught && !row.text(Column.EVENT).isEmpty()) {
                row.noteOnce(Column.EVENT, "courses", "it is ignored, as the events name their teachers");
            } else if (!row.text(Column.TEACHER).isEmpty()) {
                department.courses.namesIn(row, Column.EVENT).forEach(name -> assign(row, name, assigned));
            }
        }
    }

    /** A slip in a teacher's name would otherwise lose their times unnoticed. */
    void noteIdle() {
        Set<Integer> teaching = department.courses.all.stream()
                .flatMap(course -> course.teachers.stream())
                .collect(Collectors.toSet());
        List<String> busy = department.teachers.names().stream()
                .filter(name -> teaching.contains(department.teachers.add(name)))
                .toList();
        Set<String> listed = rows.stream().map(row -> row.text(Column.TEACHER)).collect(Collectors.toSet());
        List<String> unlisted =
                busy.stream().filter(name -> !listed.contains(name)).toList();
        for (Row row : rows) {
            String name = row.text(Column.TEACHER);
            if (teaching.contains(department.teachers.add(name))) {
                continue;
            }
            if (unlisted.isEmpty()) {
                row.noteOnce(Column.TEACHER, "idle", "no event has the teacher " + Problems.quote(name));
            } else {
                row.note(Column.TEACHER, "no event has this teacher: " + row.unknown("teacher", name, unlisted));
            }
        }
    }

    private void assign(Row row, String name, Map<Course, Row> assigned) {
        Optional<List<Course>> courses = department.courses.find(name);
        if (courses.isEmpty()) {
            row.problem(Column.EVENT, row.unknown("event", name, department.courses.names()));
        }
        for (Course course : courses.orElse(List.of())) {
            if (!course.teachers.isEmpty() && !assigned.containsKey(course)) {
                row.noteOnce(
                        Column.EVENT,
                        "courses",
                        Problems.quote(course.name) + " keeps the teachers that it names itself");
                continue;
            }
            Row other = assigned.putIfAbsent(course, row);
            if (other != null && !other.text(Column.TEACHER).equals(row.text(Column.TEACHER))) {
                row.problem(
                        Column.EVENT,
                        Problems.quote(name) + " is in row " + other.number() + " too, and "
                                + Concern.CHOICE.advice(Schema.TEACHERS, "") + " in events");
            }
            course.teachers = List.of(department.teachers.add(row.text(Column.TEACHER)));
        }
    }
}
