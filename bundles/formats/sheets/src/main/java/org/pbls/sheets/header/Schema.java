package org.pbls.sheets.header;

import static org.pbls.sheets.header.Column.AFTER;
import static org.pbls.sheets.header.Column.AVAILABLE;
import static org.pbls.sheets.header.Column.BREAK;
import static org.pbls.sheets.header.Column.BUILDING;
import static org.pbls.sheets.header.Column.CAPACITY;
import static org.pbls.sheets.header.Column.DAY;
import static org.pbls.sheets.header.Column.DOUBLE_PERIOD;
import static org.pbls.sheets.header.Column.DURATION;
import static org.pbls.sheets.header.Column.EACH_GROUP;
import static org.pbls.sheets.header.Column.END;
import static org.pbls.sheets.header.Column.EVENT;
import static org.pbls.sheets.header.Column.FEATURES;
import static org.pbls.sheets.header.Column.FOR;
import static org.pbls.sheets.header.Column.GROUP;
import static org.pbls.sheets.header.Column.HOURS;
import static org.pbls.sheets.header.Column.LAB;
import static org.pbls.sheets.header.Column.LAB_HOURS;
import static org.pbls.sheets.header.Column.MEETING;
import static org.pbls.sheets.header.Column.MEETINGS;
import static org.pbls.sheets.header.Column.MINUTES;
import static org.pbls.sheets.header.Column.NO_RANK;
import static org.pbls.sheets.header.Column.PERIOD;
import static org.pbls.sheets.header.Column.PERIODS;
import static org.pbls.sheets.header.Column.ROOM;
import static org.pbls.sheets.header.Column.RULE;
import static org.pbls.sheets.header.Column.SIZE;
import static org.pbls.sheets.header.Column.START;
import static org.pbls.sheets.header.Column.STUDENT;
import static org.pbls.sheets.header.Column.TEACHER;
import static org.pbls.sheets.header.Column.TITLE;
import static org.pbls.sheets.header.Column.TYPE;
import static org.pbls.sheets.header.Column.UNAVAILABLE;
import static org.pbls.sheets.header.Column.VALUE;
import static org.pbls.sheets.header.Column.VARIANT;
import static org.pbls.sheets.header.Column.WEIGHT;
import static org.pbls.sheets.header.Column.WHEN;
import static org.pbls.sheets.header.Column.WITHIN;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Words;

/** The tables, with the names that they go by and their columns. */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes its collections once it is made.
public enum Schema {
    ROOMS("room, classroom/venue/hall /s"),
    ENROLMENTS("enrolment, enrollment/registration /s, student courses"),
    EVENTS("event, course/module/subject/lesson /s, classes, activities"),
    TEACHERS("teacher, lecturer/instructor/professor /s, staff, faculty, faculties"),
    WEEK("slots, timeslots, periods"),
    GROUPS("group, section/cohort /s, batches, student groups"),
    RULES("rule"),

    /** Who teaches which course to whom. What a row leaves out is taken from the course's row in {@link #EVENTS}. */
    WORKLOAD("workloads, teaching load, allocations, offerings"),

    /** A list of students, which is read if it gives their groups or events. */
    STUDENTS("student"),
    AVAILABILITY("availabilities, available /times/slots/days"),
    UNAVAILABILITY(
            "unavailabilities, non availability, unavailable/notavailable/blocked/busy /times/slots/days, days/time off"),
    TIMETABLE("schedule");

    /** What the column that a table is about may be called, besides its own headings, with the ranks of these. */
    private static final Map<String, Integer> PLAIN_HEADINGS = Map.of("code", 3, "name", 5, "id", 7);

    private final Set<String> synonyms;

    Schema(String synonyms) {
        this.synonyms = Words.keys(synonyms);
    }

    /** Returns the table that a file or sheet of this name holds. */
    public static Optional<Schema> named(String name) {
        String key = Cells.key(name);
        return Arrays.stream(values())
                .filter(schema -> key.equals(schema.title()) || schema.synonyms.contains(key))
                .findFirst();
    }

    /** Returns the name of its file or sheet. */
    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Counts the columns of this table that some cell of a row is a heading of. */
    public int headingsIn(List<String> cells) {
        List<String> keys = cells.stream().map(Schema::keyOf).toList();
        return (int) columns().stream()
                .filter(column -> keys.stream().anyMatch(key -> rankOf(column, key) != NO_RANK))
                .count();
    }

    /** Returns the key of a heading without its remark in brackets. */
    public static String keyOf(String heading) {
        return Bracketed.of(heading).head();
    }

    /** Tells whether its rows are times at which someone or something is free, or is not. There may be several such tables. */
    public boolean listsTimes() {
        return this == AVAILABILITY || this == UNAVAILABILITY;
    }

    /** Returns the column that a heading's key fits best. */
    Optional<Column> columnFor(String key) {
        return columns().stream()
                .filter(column -> rankOf(column, key) != NO_RANK)
                .min(Comparator.comparingInt(column -> Math.min(2, rankOf(column, key))));
    }

    int rankOf(Column column, String key) {
        int plain = subject().filter(column::equals).isPresent() ? PLAIN_HEADINGS.getOrDefault(key, NO_RANK) : NO_RANK;
        return Math.min(plain, column.rankOf(key));
    }

    /** Returns the columns. Where a heading fits two, the earlier one takes it. */
    List<Column> columns() {
        return switch (this) {
            case ROOMS -> List.of(ROOM, CAPACITY, TYPE, LAB, BUILDING, FEATURES, UNAVAILABLE, AVAILABLE);
            case ENROLMENTS -> List.of(STUDENT, EVENT, GROUP, VARIANT, SIZE);
            case STUDENTS -> List.of(STUDENT, GROUP, EVENT);
            case EVENTS, WORKLOAD ->
                List.of(
                        EVENT,
                        TITLE,
                        VARIANT,
                        MEETING,
                        Column.TEACHERS,
                        Column.GROUPS,
                        EACH_GROUP,
                        SIZE,
                        STUDENT,
                        TYPE,
                        LAB,
                        FEATURES,
                        Column.ROOMS,
                        MEETINGS,
                        HOURS,
                        PERIODS,
                        LAB_HOURS,
                        DURATION,
                        MINUTES,
                        DOUBLE_PERIOD,
                        UNAVAILABLE,
                        AVAILABLE,
                        AFTER,
                        DAY,
                        PERIOD,
                        END,
                        ROOM);
            case TEACHERS -> List.of(TEACHER, UNAVAILABLE, AVAILABLE, EVENT);
            case GROUPS -> List.of(GROUP, SIZE, WITHIN, UNAVAILABLE, AVAILABLE, STUDENT, EVENT);
            case WEEK -> List.of(DAY, START, END, BREAK);
            case AVAILABILITY, UNAVAILABILITY ->
                List.of(TEACHER, DAY, START, PERIOD, END, ROOM, GROUP, UNAVAILABLE, AVAILABLE);
            case RULES -> List.of(RULE, FOR, VALUE, WHEN, WEIGHT);
            case TIMETABLE ->
                List.of(EVENT, TITLE, DAY, START, END, ROOM, Column.STUDENTS, Column.TEACHERS, Column.GROUPS, MEETING);
        };
    }

    /** Returns the column that names what each row is about. */
    Optional<Column> subject() {
        return switch (this) {
            case ENROLMENTS, WEEK, AVAILABILITY, UNAVAILABILITY, TIMETABLE -> Optional.empty();
            default -> Optional.of(columns().get(0));
        };
    }

    List<Column> required() {
        return switch (this) {
            case WEEK -> List.of(DAY, START, END);
            case TIMETABLE -> List.of(EVENT, DAY, START, ROOM);
            default -> subject().stream().toList();
        };
    }

    /** Tells whether a column may be spread over several, as in {@code instructor1} and {@code instructor2}. */
    boolean spreads(Column column) {
        return this != TIMETABLE
                && switch (column) {
                    case TEACHERS, GROUPS, GROUP, FEATURES, UNAVAILABLE, HOURS -> true;
                    case EVENT, STUDENT -> subject().filter(column::equals).isEmpty();
                    default -> false;
                };
    }
}
