package org.pbls.sheets;

import static org.pbls.sheets.Column.AFTER;
import static org.pbls.sheets.Column.CAPACITY;
import static org.pbls.sheets.Column.DAY;
import static org.pbls.sheets.Column.END;
import static org.pbls.sheets.Column.EVENT;
import static org.pbls.sheets.Column.FEATURES;
import static org.pbls.sheets.Column.MEETINGS;
import static org.pbls.sheets.Column.PERIOD;
import static org.pbls.sheets.Column.ROOM;
import static org.pbls.sheets.Column.START;
import static org.pbls.sheets.Column.STUDENT;
import static org.pbls.sheets.Column.STUDENTS;
import static org.pbls.sheets.Column.TEACHER;
import static org.pbls.sheets.Column.TITLE;
import static org.pbls.sheets.Column.UNAVAILABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pbls.io.rules.Likeness;
import org.pbls.model.Instance;

/** The tables, with their columns in the order in which they are written. */
public enum Schema {
    ROOMS("room"),
    ENROLMENTS("enrolment enrollments enrollment"),
    EVENTS("event courses modules classes"),
    TEACHERS("teacher lecturers staff instructors"),
    WEEK("slots timeslots periods"),
    TIMETABLE("schedule");

    private final String synonyms;

    Schema(String synonyms) {
        this.synonyms = " " + synonyms + " ";
    }

    /** Returns the table that a file or sheet of this name holds. */
    public static Optional<Schema> named(String name) {
        String key = Cells.key(name);
        return Arrays.stream(values())
                .filter(schema ->
                        key.equals(schema.title()) || (!key.isEmpty() && schema.synonyms.contains(" " + key + " ")))
                .findFirst();
    }

    /** Returns the name of its file or sheet. */
    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Counts the cells of a row that are headings of this table. */
    public int headingsIn(List<String> cells) {
        List<String> keys = cells.stream().map(Schema::keyOf).toList();
        return (int) columns().stream()
                .filter(column -> keys.stream().anyMatch(key -> column.match(key) > 0))
                .count();
    }

    /** A remark in brackets, as in "Meetings (per week)", is not part of a heading. */
    static String keyOf(String heading) {
        int bracket = heading.indexOf('(');
        return Cells.key(bracket > 0 ? heading.substring(0, bracket) : heading);
    }

    List<Column> columns() {
        return switch (this) {
            case ROOMS -> List.of(ROOM, CAPACITY, FEATURES, UNAVAILABLE);
            case ENROLMENTS -> List.of(STUDENT, EVENT);
            case EVENTS ->
                List.of(EVENT, TITLE, Column.TEACHERS, FEATURES, MEETINGS, UNAVAILABLE, AFTER, DAY, PERIOD, ROOM);
            case TEACHERS -> List.of(TEACHER, UNAVAILABLE);
            case WEEK -> List.of(DAY, START, END);
            case TIMETABLE -> List.of(EVENT, TITLE, DAY, START, END, ROOM, STUDENTS, Column.TEACHERS);
        };
    }

    /** A timetable numbers its meetings where their places and pins do not tell which is which. */
    static List<Column> timetableColumns(Instance instance) {
        List<Column> columns = new ArrayList<>(TIMETABLE.columns());
        if (new Likeness(instance).anyDifferBeyondPins()) {
            columns.add(Column.MEETING);
        }
        return columns;
    }

    List<Column> required() {
        return switch (this) {
            case ROOMS -> List.of(ROOM, CAPACITY);
            case ENROLMENTS, WEEK -> columns();
            case EVENTS -> List.of(EVENT);
            case TEACHERS -> List.of(TEACHER);
            case TIMETABLE -> List.of(EVENT, DAY, START, ROOM);
        };
    }
}
