package org.pbls.sheets.header;

import static org.pbls.sheets.header.Schema.AVAILABILITY;
import static org.pbls.sheets.header.Schema.ENROLMENTS;
import static org.pbls.sheets.header.Schema.EVENTS;
import static org.pbls.sheets.header.Schema.GROUPS;
import static org.pbls.sheets.header.Schema.ROOMS;
import static org.pbls.sheets.header.Schema.RULES;
import static org.pbls.sheets.header.Schema.STUDENTS;
import static org.pbls.sheets.header.Schema.TEACHERS;
import static org.pbls.sheets.header.Schema.WEEK;
import static org.pbls.sheets.header.Schema.WORKLOAD;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbls.sheets.grid.Words;

/**
 * Reasons to think that a column which is not read would change the timetable, by the words of its heading. The first that
 * fits gives the advice.
 */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes its collections once it is made.
public enum Concern {
    WEEKS(
            "weeks, odd, even, fortnight, fortnightly, biweekly, alternate, week pattern/type/parity/number/no, start/end/first/last week, per semester/term/year/month",
            "weeks of the term are not supported, as every class is held every week",
            EVENTS),
    SECTIONS(
            "sections, split, splits, parallel, subgroups, no/num/number /of groups/batches, section/group/batch count",
            "splitting a course into sections is not supported; give each section a row, with its group",
            EVENTS),
    CHOICE(
            "qualified, eligible, candidate, candidates, can teach, possible/alternative/alternate/preferred teacher/teachers/instructor/instructors/faculty",
            "a choice among teachers is not supported; name each class's own",
            EVENTS,
            TEACHERS),
    SEVERAL_ROOMS(
            "rooms needed/required, no/num/number /of rooms, room count, room 2, second room",
            "one class in several rooms is not supported",
            EVENTS),
    SAME_TIME("same time/slot, simultaneous, concurrent", "state it in the table rules, as same-time", EVENTS),
    HOME_ROOM(
            "preferred/home/default room/rooms, room/rooms preferred/preference",
            "state it in the table rules, as prefer-room",
            EVENTS,
            TEACHERS,
            GROUPS),
    LUNCH("lunch, break", "state it in the table rules, as break", TEACHERS, GROUPS),
    WEEKDAY(
            "mon, tue, tues, wed, thu, thur, thurs, fri, sat, sun, monday, tuesday, wednesday, thursday, friday, saturday, sunday",
            "list the days in one column, available or unavailable, as in Mon; Thu 09:00-12:00",
            EVENTS,
            TEACHERS,
            GROUPS,
            ROOMS,
            AVAILABILITY),
    LIMIT(
            "max, maximum, min, minimum, limit, per day, daily, consecutive, gaps",
            "state it in the table rules, as max-per-day, max-in-a-row, max-days or the like",
            TEACHERS),
    PREFERENCE(
            "pref, prefer, preferred, preference, preferences, priority, penalty, weight, avoid, shift",
            "state it in the table rules, as avoid",
            EVENTS,
            TEACHERS,
            GROUPS,
            WEEK,
            AVAILABILITY),
    RELATION(
            "same, before, conflict, conflicts, clash, clashes, combined, merged, linked, per day, gap, gaps",
            "state it in the table rules",
            EVENTS,
            GROUPS),
    LENGTH("duration, length, minutes, mins, double, consecutive, continuous", Column.DURATION, EVENTS, ENROLMENTS),
    SEATS("capacity, cap, seats, seat, seating, size, max, students", Column.CAPACITY, ROOMS),
    SIZE(
            "size, capacity, seats, students, enrolled, enrolment, enrollment, strength, headcount, demand, attendance, pupils, participants",
            Column.SIZE,
            EVENTS,
            GROUPS),
    HOURS("hours, hour, hrs, load, workload", Column.HOURS, EVENTS, ENROLMENTS),
    COUNT(
            "sessions, meetings, lectures, lessons, classes, labs, tutorials, practicals, periods, slots, count, per week, weekly, frequency",
            Column.MEETINGS,
            EVENTS,
            ENROLMENTS),
    TIMES(
            "available, availability, unavailable, unavailability, busy, free, off, closed, day, days, time, times, slot, slots, start, end, from, until, finish",
            Column.UNAVAILABLE,
            EVENTS,
            TEACHERS,
            GROUPS,
            ROOMS),
    LAST_PERIOD("end, to, last, until", Column.END, AVAILABILITY),
    PERIOD("slot/timeslot/period/time/hour /s, start, from, session", Column.PERIOD, AVAILABILITY),
    DATE("date, dates, week, weeks", "dates are not supported, as every week is the same", AVAILABILITY),
    TEACHER(
            "teacher/lecturer/instructor/professor/prof/tutor/assistant/ta/demonstrator/technician/coteacher /s, staff, faculty, taught",
            Column.TEACHERS,
            EVENTS,
            ENROLMENTS),
    GROUP("group/section/cohort/subgroup/division /s, batch, batches", Column.GROUPS, EVENTS),
    EVENT("event/course/module/subject/elective/option/choice/paper /s", Column.EVENT, ENROLMENTS),
    ROOM("room, rooms, venue, classroom", Column.ROOMS, EVENTS),
    REQUIRED(
            "required, hard, soft, type, enabled, active",
            "say required in the column weight, or delete the row",
            RULES);

    private final Set<String> phrases;
    private final Set<Schema> tables;
    private final @Nullable Column column;
    private final String advice;

    Concern(String phrases, String advice, Schema... tables) {
        this(phrases, null, advice, tables);
    }

    Concern(String phrases, Column column, Schema... tables) {
        this(phrases, column, "", tables);
    }

    Concern(String phrases, @Nullable Column column, String advice, Schema... tables) {
        this.phrases = Words.keys(phrases);
        this.column = column;
        this.advice = advice;
        this.tables = Set.of(tables);
    }

    /** Returns the first that some words in a row of a heading raise. */
    static Optional<Concern> of(Schema schema, List<String> words) {
        Schema table = switch (schema) {
            case WORKLOAD -> EVENTS;
            case STUDENTS -> ENROLMENTS;
            case UNAVAILABILITY -> AVAILABILITY;
            default -> schema;
        };
        Set<String> phrases = new HashSet<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + 3); to++) {
                phrases.add(String.join("", words.subList(from, to)));
            }
        }
        return Arrays.stream(values())
                .filter(concern -> concern.tables.contains(table) && !Collections.disjoint(concern.phrases, phrases))
                .findFirst();
    }

    /** Tells whether no column of ours could hold it. */
    boolean hasNoColumn() {
        return column == null;
    }

    /** Returns what to do about a column, other than to pass over it. */
    public String advice(Schema schema, String heading) {
        if (column == null) {
            return advice;
        }
        return schema.columns().contains(column)
                ? "if it is the " + column.heading() + ", give "
                        + Hints.option("column", heading + "=" + column.heading())
                : "it belongs in the table events";
    }
}
