package org.pbls.sheets.header;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pbls.sheets.grid.Cells;

/** What the tables of an instance and their columns mean, for someone who has not read the manual. */
public final class Help {
    /** The name of the sheet that has all this, and is not read. */
    public static final String TITLE = "help";

    public static final String INTRODUCTION =
            "This workbook holds what a timetable is made from. Put your own rows in its "
                    + "sheets, and keep their names and headings. Spell a name the same everywhere, and put a semicolon between "
                    + "several in a cell. A cell may be empty unless this says that it is needed. This sheet is not read.";

    /** The tables that an instance is written as, in the order in which to fill them in. */
    public static final List<Schema> TABLES = List.of(
            Schema.EVENTS, Schema.ROOMS, Schema.TEACHERS, Schema.GROUPS, Schema.ENROLMENTS, Schema.WEEK, Schema.RULES);

    private static final String TIMES = ", such as Fri or Mon 09:00-12:00; Tue 14:00.";

    private Help() {}

    public static boolean isTitle(String title) {
        return Cells.key(title).equals(TITLE);
    }

    /** Says what the rows are of one of the {@link #TABLES}. */
    public static String of(Schema table) {
        return switch (table) {
            case EVENTS -> "What is taught: a row for each course, or for each group that takes it separately.";
            case ROOMS -> "A row for each room.";
            case TEACHERS -> "When teachers can teach. One who always can needs no row.";
            case GROUPS -> "A row for each set of students who have their classes together. It must list every group.";
            case ENROLMENTS -> "Which student takes what, a pair in each row. It is not needed if groups say it all.";
            case WEEK -> "A row for each period and each break of the week.";
            case RULES -> "What makes a timetable good. Clashes, seats and unavailable times need no rule.";
            default -> throw new IllegalArgumentException("no help for " + table);
        };
    }

    /** Returns the help on every column that one of the {@link #TABLES} may have, by heading. */
    public static Map<String, String> columnsOf(Schema table) {
        Map<String, String> all = new LinkedHashMap<>();
        table.columns().forEach(column -> all.put(column.heading(), of(table, column)));
        return all;
    }

    private static String of(Schema table, Column column) {
        return switch (table) {
            case EVENTS -> ofEvents(column);
            case ROOMS -> ofRooms(column);
            case TEACHERS -> ofTeachers(column);
            case GROUPS -> ofGroups(column);
            case ENROLMENTS -> ofEnrolments(column);
            case WEEK -> ofWeek(column);
            case RULES -> ofRules(column);
            default -> throw missing(column);
        };
    }

    private static String ofEvents(Column column) {
        return switch (column) {
            case EVENT ->
                "Needed: the course's code or short name, such as MAT101. It may repeat, for different groups.";
            case TITLE -> "A longer name to show in the timetable, such as Calculus.";
            case VARIANT -> "Tells apart two rows with the same code and group, such as lecture and tutorial.";
            case MEETING ->
                "A number, such as 2, makes this row just one meeting of its course. It is for meetings that differ in their people or rooms.";
            case TEACHERS -> "Who teaches it, such as Lecturer A. Several teach it together: Lecturer A; Lecturer B.";
            case GROUPS -> "The groups that attend it together, such as Biology 1; Chemistry 1.";
            case EACH_GROUP -> "In place of groups: each one listed has a class of its own, such as 7A; 7B.";
            case SIZE -> "How many seats it needs, such as 30. If empty, its groups and students are counted.";
            case STUDENT -> "Students who attend it, by name or number, such as S001; S002.";
            case TYPE -> "The type of room that it needs, such as lecture, as in the sheet rooms.";
            case LAB -> "Says whether it needs a room of the type lab, such as yes.";
            case FEATURES -> "What its room must have, such as projector; piano, as in the sheet rooms.";
            case ROOMS ->
                "The only rooms that it may use, such as Lab 1; Lab 2, or none if it needs no room. If empty, any room that suits it.";
            case MEETINGS -> "How many times a week it meets, such as 3. If empty, once.";
            case HOURS ->
                "In place of meetings: its hours in a week, such as 5. With a duration of 2, that makes classes of 2, 2 and 1.";
            case PERIODS -> "In place of meetings: its periods in a week, such as 4.";
            case LAB_HOURS -> "The hours of one further class in a room of the type lab, such as 2.";
            case DURATION ->
                "How many periods a meeting lasts, such as 2, or a time: 90min. If empty, one period. 2; 1 gives each meeting its own.";
            case MINUTES -> "In place of duration: the minutes of one meeting, such as 90.";
            case DOUBLE_PERIOD -> "In place of duration: whether each meeting lasts two periods, such as yes.";
            case UNAVAILABLE -> "When it cannot be held" + TIMES;
            case AVAILABLE -> "The only times when it can be held" + TIMES;
            case AFTER -> "Courses whose meetings must all be earlier in the week than this one's, such as MAT101.";
            case DAY ->
                "Fixes the day, such as Wed. List one for each meeting: Mon; Thu. An empty place leaves a meeting free, so ; Thu fixes only the second.";
            case PERIOD ->
                "Fixes the start, such as 09:00, or 1 for a day's first period. List one for each meeting: 09:00; 14:00.";
            case END -> "In place of duration, for a class with a fixed start: when it ends, such as 11:00.";
            case ROOM -> "Fixes the room of all its meetings, such as Great Hall. A list gives each meeting its own.";
            default -> throw missing(column);
        };
    }

    private static String ofRooms(Column column) {
        return switch (column) {
            case ROOM -> "Needed: the room's name, such as Theatre 1.";
            case CAPACITY -> "Its seats, such as 60, or any if it holds a class of any size.";
            case TYPE ->
                "What kind of room it is, in your own words, such as lecture or chemistry lab. An event with a type gets a room of that type.";
            case LAB -> "Says whether it has the type lab, such as yes.";
            case BUILDING -> "Where it is, such as Annexe. Only rules about changing buildings use this.";
            case FEATURES -> "What it has that an event may ask for, such as projector; piano.";
            case UNAVAILABLE -> "When it cannot be used" + TIMES;
            case AVAILABLE -> "The only times when it can be used" + TIMES;
            default -> throw missing(column);
        };
    }

    private static String ofTeachers(Column column) {
        return switch (column) {
            case TEACHER -> "Needed: the teacher's name as in the sheet events, such as Lecturer A.";
            case UNAVAILABLE -> "When they cannot teach" + TIMES;
            case AVAILABLE -> "The only times when they can teach" + TIMES;
            case EVENT -> "Courses that they teach, if the sheet events does not say, such as MAT101; MAT201.";
            default -> throw missing(column);
        };
    }

    private static String ofGroups(Column column) {
        return switch (column) {
            case GROUP -> "Needed: the group's name as in the sheet events, such as Biology 1.";
            case SIZE -> "How many students it has, such as 28. Its classes get rooms that seat them.";
            case WITHIN ->
                "The larger group that it is part of, such as Biology 1 for Biology 1a. It attends that group's classes too.";
            case UNAVAILABLE -> "When it can have no class" + TIMES;
            case AVAILABLE -> "The only times when it can have a class" + TIMES;
            case STUDENT -> "Its students, by name or number, such as S001; S002.";
            case EVENT -> "Courses that it takes, if the sheet events does not say, such as MAT101; BIO101.";
            default -> throw missing(column);
        };
    }

    private static String ofEnrolments(Column column) {
        return switch (column) {
            case STUDENT -> "A student's name or number, such as S001. Give them a row for each course or group.";
            case EVENT -> "A course that the student or group takes, such as MAT101, as in the sheet events.";
            case GROUP -> "A group that the student is in, or that takes the course, such as Biology 1.";
            case VARIANT -> "Which of a course's variants in the sheet events is meant, such as tutorial.";
            case SIZE -> "How many take the course, where no students are named, such as 30.";
            default -> throw missing(column);
        };
    }

    private static String ofWeek(Column column) {
        return switch (column) {
            case DAY -> "Needed: the day, such as Mon. One row may serve several: Mon-Fri, or Mon; Thu.";
            case START -> "Needed: when the period starts, such as 09:00.";
            case END -> "Needed: when the period ends, such as 10:00.";
            case BREAK -> "Write yes for a break, such as lunch. No class is held in a break or runs across one.";
            default -> throw missing(column);
        };
    }

    private static String ofRules(Column column) {
        return switch (column) {
            case RULE -> "Needed: the rule's name, such as max-per-day. The sheet help lists the rules at its end.";
            case FOR ->
                "Whom or what it is for: names, such as Lecturer A; Biology 1, or all teachers, all groups, all students, all events or all rooms.";
            case VALUE ->
                "The rule's number, such as 5 for at most five periods with max-per-day. For prefer-room, the rooms.";
            case WHEN -> "The times that it is about, for avoid and a few other rules" + TIMES;
            case WEIGHT ->
                "The penalty for each time that it is broken, such as 10: the higher, the more it matters. 0 turns it off, and required makes it a must. If empty, 1.";
            default -> throw missing(column);
        };
    }

    private static IllegalArgumentException missing(Column column) {
        return new IllegalArgumentException("no help for " + column);
    }
}
