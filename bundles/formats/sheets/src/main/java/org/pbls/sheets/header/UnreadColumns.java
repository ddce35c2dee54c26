package org.pbls.sheets.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.api.Names;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;

/** Refuses the columns that are not read but look as if they matter, by their headings or their values, and notes the rest. */
public final class UnreadColumns {
    /** Words that make a heading a remark on something, rather than a further one of it. */
    private static final Set<String> DETAILS = Words.keys(
            "name, names, first, last, full, short, title, id, code, no, email, e, mail, phone, office, department, dept, faculty, school, type, level, status, date, credit, credits, year, semester");

    private static final Set<String> REMARKS = Words.keys(
            "note, notes, remark, remarks, comment, comments, description, url, link, created, updated, modified");

    /** These may name a group, or with a section a part of its name. */
    private static final Set<String> COHORTS = Words.keys(
            "year, semester, sem, program, programme, degree, branch, major, grade, level, stream, department, dept, class");

    /** Numbers that count nothing. */
    private static final Set<String> ORDINALS = Words.keys(
            "id, no, sl, sr, sno, serial, index, floor, level, year, semester, sem, term, code, department, dept");

    private final Header header;
    private final Set<Schema> tables;

    private UnreadColumns(Header header, Set<Schema> tables) {
        this.header = header;
        this.tables = tables;
    }

    /** Checks one table, given which tables there are. */
    public static void check(Header header, Set<Schema> tables) {
        UnreadColumns columns = new UnreadColumns(header, tables);
        List<String> harmless = new ArrayList<>();
        header.headings.free().filter(i -> !header.headings.aliases.contains(i)).forEach(position -> {
            String heading = header.nameAt(position);
            boolean filled = header.valuesAt(position).findAny().isPresent();
            Optional<String> advice = filled ? columns.adviceOn(position) : Optional.empty();
            if (advice.isPresent() && heading.isEmpty()) {
                header.problem(
                        String.valueOf(position + 1), "it has no heading, but looks as if it matters; give it one");
            } else if (advice.isPresent()) {
                header.problem(
                        heading,
                        "it is not read, but looks as if it matters: " + advice.get() + ". "
                                + Hints.option("ignore", heading.replace(",", "")) + " passes over it");
            } else if (!heading.isEmpty() || filled) {
                harmless.add(
                        heading.isEmpty()
                                ? "number " + (position + 1) + ", which has no heading"
                                : Problems.quote(heading));
            }
        });
        if (!harmless.isEmpty()) {
            header.problems.note(header.source + ": ignored columns: " + String.join(", ", harmless));
        }
        columns.refuseCountOfSections();
    }

    private Optional<String> adviceOn(int position) {
        String heading = header.nameAt(position);
        List<String> words = Words.of(heading);
        if (header.schema == Schema.TIMETABLE) {
            return Optional.empty();
        }
        Optional<String> sure = asRemarked(heading, words).or(() -> RowsApart.withdrawn(header, position));
        if (sure.isPresent() || words.stream().anyMatch(REMARKS::contains)) {
            return sure;
        }
        Optional<Concern> concern = Concern.of(header.schema, words);
        Optional<String> byValues = (concern.isEmpty() ? asTerm(position) : Optional.<String>empty())
                .or(() -> words.stream().anyMatch(COHORTS::contains) ? asCohort(position) : Optional.empty())
                .or(() -> asAvailability(position));
        if (byValues.isPresent() || (isDetail(words) && !concern.equals(Optional.of(Concern.DATE)))) {
            return byValues;
        }
        return concern.map(found -> adviceOn(found, position))
                .or(() -> asSlip(heading, words))
                .or(() -> asFurtherNames(position))
                .or(() -> asMissingNumber(position, words));
    }

    private String adviceOn(Concern concern, int position) {
        String heading = header.nameAt(position);
        boolean names = header.valuesAt(position)
                .anyMatch(
                        cell -> Cells.whole(cell).isEmpty() && Words.flag(cell).isEmpty());
        if (concern == Concern.GROUP || (concern == Concern.SECTIONS && names)) {
            return (concern == Concern.GROUP ? "" : concern.advice(header.schema, heading) + "; but ")
                    + "if it names groups, give " + Hints.option("column", heading + "=groups")
                    + ", or for a class each "
                    + Hints.option("column", heading + "=" + Column.EACH_GROUP.heading());
        }
        boolean rowForEachTime = concern == Concern.TIMES
                && header.schema
                        .subject()
                        .filter(subject -> subject != Column.EVENT)
                        .isPresent()
                && Schema.AVAILABILITY.columnFor(Schema.keyOf(heading)).isPresent();
        return rowForEachTime
                ? "if each row is a time, name the table availability or unavailability, or say which it is with --table"
                : concern.advice(header.schema, heading);
    }

    /** One of our headings, but with a remark that is not known to be harmless. */
    private Optional<String> asRemarked(String heading, List<String> words) {
        Bracketed parts = Bracketed.of(heading);
        if (header.schema.columnFor(parts.keyIn(header.schema)).isPresent()) {
            return Optional.empty();
        }
        return header.schema
                .columnFor(parts.head())
                .map(column -> Concern.of(header.schema, words)
                        .filter(Concern::hasNoColumn)
                        .map(concern -> concern.advice(header.schema, heading))
                        .orElseGet(() -> {
                            String ours = header.schema
                                    .columnFor(Cells.key(parts.remark()))
                                    .orElse(column)
                                    .heading();
                            return "what is in brackets may change its meaning; if it is the " + ours + ", give "
                                    + Hints.option("column", heading + "=" + ours);
                        }));
    }

    /** Numbered semesters are terms unless they go with the groups, which {@link #asCohort} sees to in a mere list of courses. */
    private Optional<String> asTerm(int position) {
        boolean courses = header.schema == Schema.EVENTS || header.schema == Schema.WORKLOAD;
        if (!courses && header.schema != Schema.ENROLMENTS) {
            return Optional.empty();
        }
        boolean numbersToo = courses
                && asCohort(position).isEmpty()
                && (header.has(Column.GROUPS)
                        ? groupInTwo(position).isPresent()
                        : !tables.contains(Schema.WORKLOAD) && !tables.contains(Schema.GROUPS));
        return RowsApart.ofSeveralTerms(header, position, numbersToo);
    }

    /** In a table of times, a column of yes and no may turn a row round. */
    private Optional<String> asAvailability(int position) {
        return header.schema.listsTimes()
                        && header.valuesAt(position)
                                .allMatch(cell -> Words.flag(cell).isPresent())
                        && Concern.of(header.schema, Words.of(header.nameAt(position)))
                                .isEmpty()
                ? Optional.of("if yes means free, give "
                        + Hints.option("column", header.nameAt(position) + "=available") + ", or else =unavailable")
                : Optional.empty();
    }

    /** As in "teacher e-mail" beside the teacher, or "credit hours" beside the hours. */
    private boolean isDetail(List<String> words) {
        String rest = words.stream().filter(word -> !DETAILS.contains(word)).collect(Collectors.joining());
        if (words.contains("credit") || words.contains("credits")) {
            return !isCourseList() || hasCount();
        }
        return !rest.equals(String.join("", words))
                && (rest.isEmpty()
                        || header.headings.positions.keySet().stream()
                                .anyMatch(column -> column.rankOf(rest) != Column.NO_RANK));
    }

    /** A slip in the heading of a column that may be left out would otherwise lose it. */
    private Optional<String> asSlip(String heading, List<String> words) {
        List<String> missing = header.schema.columns().stream()
                .filter(column -> !header.has(column) && column != Column.TITLE && column != Column.STUDENT)
                .map(Column::heading)
                .filter(ours ->
                        words.size() == 1 && ours.length() > 4 && Math.abs(ours.length() - heading.length()) <= 2)
                .toList();
        return Names.near(heading, missing).stream()
                .findFirst()
                .map(ours ->
                        "if it is the " + ours + ", mend it or give " + Hints.option("column", heading + "=" + ours));
    }

    /** With no other word on who attends, a year or programme is the group, or tells apart groups of one name. */
    private Optional<String> asCohort(int position) {
        if (!isCourseList()
                || tables.contains(Schema.GROUPS)
                || tables.contains(Schema.WORKLOAD) != (header.schema == Schema.WORKLOAD)) {
            return Optional.empty();
        }
        String option = Hints.option("column", header.nameAt(position) + "=groups");
        if (!header.has(Column.GROUPS)) {
            return header.has(Column.STUDENT)
                    ? Optional.empty()
                    : Optional.of("if its classes must not clash, give " + option);
        }
        if (Words.of(header.nameAt(position)).stream().anyMatch(word -> word.startsWith("dep"))) {
            return Optional.empty();
        }
        return groupInTwo(position)
                .map(both -> both + "; if those are two groups, give " + option + " "
                        + Hints.option("column", header.nameOf(Column.GROUPS) + "=groups"));
    }

    /** Names a group whose rows differ in a column. */
    private Optional<String> groupInTwo(int position) {
        Map<List<String>, String> cohorts = new HashMap<>();
        for (Grid.Line line : header.body) {
            List<String> group =
                    header.positionsOf(Column.GROUPS).stream().map(line::cell).toList();
            String cohort = line.cell(position);
            String earlier = cohort.isEmpty() ? null : cohorts.putIfAbsent(group, cohort);
            if (earlier != null && !earlier.equals(cohort)) {
                return Optional.of(Problems.quote(String.join(" ", group)) + " is in both " + Problems.quote(earlier)
                        + " and " + Problems.quote(cohort));
            }
        }
        return Optional.empty();
    }

    /** A column that holds the names of a list's column, such as a second teacher under a heading that we do not know. */
    private Optional<String> asFurtherNames(int position) {
        for (Column column : List.of(Column.TEACHERS, Column.EVENT)) {
            if (header.has(column) && header.schema.spreads(column)) {
                int first = header.positionsOf(column).get(0);
                Set<String> names = header.valuesOf(column).collect(Collectors.toSet());
                long further = header.body.stream()
                        .map(line -> line.cell(position).equals(line.cell(first)) ? "" : line.cell(position))
                        .filter(cell ->
                                names.contains(cell) && Cells.whole(cell).isEmpty())
                        .count();
                boolean continues = header.nameAt(position).isEmpty()
                        && header.positionsOf(column).contains(position - 1);
                if (continues || 2 * further >= header.valuesAt(position).count()) {
                    return Optional.of("if it holds more of the " + column.heading() + ", give "
                            + Hints.option("column", header.nameAt(position) + "=" + column.heading()));
                }
            }
        }
        return Optional.empty();
    }

    /** In any language, a column of small numbers is likely to be the count or size that the table otherwise lacks. */
    private Optional<String> asMissingNumber(int position, List<String> words) {
        List<Column> missing = new ArrayList<>();
        if (isCourseList() && !hasCount()) {
            missing.addAll(List.of(Column.HOURS, Column.MEETINGS));
        }
        if (!header.has(Column.SIZE)
                && (header.schema == Schema.GROUPS || (isCourseList() && !tables.contains(Schema.GROUPS)))) {
            missing.add(Column.SIZE);
        }
        if (header.schema == Schema.ROOMS && !header.has(Column.CAPACITY)) {
            missing.add(Column.CAPACITY);
        }
        int[] numbers = header.valuesAt(position)
                .mapToInt(cell -> Cells.whole(cell).orElse(-1))
                .toArray();
        boolean running = numbers.length > 2
                && numbers[0] <= 1
                && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
        if (missing.isEmpty()
                || running
                || words.stream().anyMatch(ORDINALS::contains)
                || Arrays.stream(numbers).anyMatch(number -> number < 0 || number > 1_500)) {
            return Optional.empty();
        }
        return Optional.of("say what its numbers are, as in "
                + missing.stream()
                        .map(column -> Hints.option("column", header.nameAt(position) + "=" + column.heading()))
                        .collect(Collectors.joining(" or ")));
    }

    private void refuseCountOfSections() {
        String heading = header.nameOf(Column.GROUPS);
        if (header.schema != Schema.TIMETABLE
                && !header.headings.stated(Column.GROUPS)
                && !tables.contains(Schema.GROUPS)
                && Schema.keyOf(heading).matches("sections|batches|classes|divisions")
                && header.valuesOf(Column.GROUPS).findAny().isPresent()
                && header.valuesOf(Column.GROUPS).allMatch(cell -> cell.matches("\\d{1,2}(\\.0+)?"))) {
            header.problem(
                    heading,
                    "it looks like a count, and " + Concern.SECTIONS.advice(header.schema, heading)
                            + ". If these are groups' names, give " + Hints.option("column", heading + "=groups") + "; "
                            + Hints.option("ignore", heading) + " passes over it");
        }
    }

    /** Tells whether this is a table of courses that must say by itself who attends. */
    private boolean isCourseList() {
        return (header.schema == Schema.EVENTS || header.schema == Schema.WORKLOAD)
                && !tables.contains(Schema.ENROLMENTS)
                && !tables.contains(Schema.STUDENTS);
    }

    private boolean hasCount() {
        return Column.COUNTS.stream().anyMatch(header::has);
    }
}
