package org.pbls.sheets;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The columns of all tables, each with the other headings that it goes by. */
enum Column {
    ROOM("rooms", "room id", "room name", "room code", "room number", "venue", "location", "classroom"),
    CAPACITY("seats", "size", "places", "room capacity", "seating"),
    FEATURES("feature", "equipment", "facilities", "requires"),
    UNAVAILABLE("unavailability", "not available", "blocked"),
    STUDENT("student id", "student number", "student no", "student code", "students"),
    EVENT(
            "events",
            "event id",
            "course",
            "course id",
            "course code",
            "module",
            "module id",
            "module code",
            "class",
            "class id",
            "exam"),
    TITLE("event title", "course title", "module title", "course name", "module name", "event name"),
    TEACHERS("teacher", "lecturer", "lecturers", "instructor", "instructors", "staff", "tutor"),
    TEACHER("teachers", "teacher id", "teacher name", "lecturer", "instructor", "staff", "tutor"),
    MEETINGS("meetings per week", "sessions", "per week"),
    MEETING,
    AFTER("follows", "comes after"),
    DAY("weekday", "day of week"),
    PERIOD("start", "time", "start time", "slot"),
    START("start time", "starts", "from", "begin", "time"),
    END("end time", "ends", "to", "until", "finish"),
    STUDENTS("size", "enrolled");

    private final String synonyms;

    Column(String... others) {
        synonyms = Arrays.stream(others).map(Cells::key).collect(Collectors.joining(" ", " ", " "));
    }

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns 2 for the column's own heading, 1 for another of its headings, and otherwise 0. */
    int match(String key) {
        return key.equals(heading()) ? 2 : !key.isEmpty() && synonyms.contains(" " + key + " ") ? 1 : 0;
    }
}
