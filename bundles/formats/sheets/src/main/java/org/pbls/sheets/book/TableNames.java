package org.pbls.sheets.book;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Schema;

/** Decides which file or sheet is which table. */
final class TableNames {
    private static final Set<Schema> COURSES = Set.of(Schema.EVENTS, Schema.WORKLOAD, Schema.ENROLMENTS);

    private static final Set<Schema> OWNERS = Set.of(Schema.TEACHERS, Schema.ROOMS, Schema.GROUPS);
    private static final Set<String> TIMES = Words.keys(
            "time/slot/timeslot/day/constraint/absence/leave /s, time slots/constraints, attendance, free /times/slots");

    private TableNames() {}

    /**
     * Returns the tables by their titles. Those with more in their names, as in "Spring - rooms", count only where the plain
     * names do not make an instance, so that "old teachers" is not read unasked.
     */
    static Map<String, Schema> of(List<String> titles, Hints hints) {
        Map<String, Schema> tables = new HashMap<>();
        titles.forEach(
                title -> hints.tableFor(title).or(() -> exact(title)).ifPresent(table -> tables.put(title, table)));
        Set<Schema> plain = Set.copyOf(tables.values());
        if (!plain.contains(Schema.ROOMS) || Collections.disjoint(plain, COURSES)) {
            titles.forEach(title -> loose(title)
                    .filter(table -> !plain.contains(table) || isVague(title) || table.listsTimes())
                    .ifPresent(table -> tables.putIfAbsent(title, table)));
        }
        return tables;
    }

    static Optional<Schema> exact(String title) {
        return Schema.named(title)
                .filter(table -> table != Schema.TIMETABLE)
                .or(() -> Schema.named(withoutOwners(title)).filter(Schema::listsTimes));
    }

    /** Tells whether a title speaks of times that are free or not, without being plainly one or the other. */
    static boolean mayListTimes(String title) {
        String rest = withoutOwners(title);
        return rest.contains("availab") || (!rest.equals(Cells.key(title)) && TIMES.contains(rest));
    }

    /** Leaves "availability" of "teacher availability". */
    private static String withoutOwners(String title) {
        return Words.of(title).stream()
                .filter(word ->
                        Schema.named(word).filter(OWNERS::contains).isEmpty() && !word.matches("of|class|batch"))
                .collect(Collectors.joining());
    }

    /** Returns the table that a title ends with, or else starts with. */
    static Optional<Schema> loose(String title) {
        List<String> words = Words.of(title).stream()
                .filter(word -> !word.matches("\\d+|list|data|table|sheet|copy"))
                .toList();
        int count = words.size();
        return Stream.of(
                        words.subList(Math.max(0, count - 2), count),
                        words.subList(Math.max(0, count - 1), count),
                        words.subList(0, Math.min(1, count)))
                .flatMap(some -> exact(String.join("", some)).stream())
                .findFirst();
    }

    /** Classes and sections are groups of students to some, and what those are taught to others. */
    static boolean isVague(String title) {
        return Words.of(title).stream().anyMatch(word -> word.matches("classes|sections?"));
    }

    /** Settles a vague name by the table's columns, and by the tables that there are besides. */
    static Schema byColumns(Grid grid, Schema named, Set<Schema> others, Hints hints) {
        if (grid.rows().isEmpty() || (named != Schema.GROUPS && !others.contains(named))) {
            return named;
        }
        Header header = Header.peek(grid, Schema.WORKLOAD, hints);
        boolean courses = header.has(Column.EVENT)
                && !Schema.keyOf(header.nameOf(Column.EVENT)).matches("class(id)?|id|name|code");
        boolean taught = header.has(Column.TEACHERS) || Column.COUNTS.stream().anyMatch(header::has);
        return courses && (taught || others.contains(Schema.GROUPS)) ? Schema.WORKLOAD : Schema.GROUPS;
    }

    static boolean saysWhatStudentsAttend(Grid grid, Hints hints) {
        return !grid.rows().isEmpty()
                && Stream.of(Column.GROUP, Column.EVENT).anyMatch(Header.peek(grid, Schema.STUDENTS, hints)::has);
    }
}
