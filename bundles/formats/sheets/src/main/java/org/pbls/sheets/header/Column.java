package org.pbls.sheets.header;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbls.io.text.Text;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Words;

/**
 * The columns of all tables, each with the other headings that it goes by, as {@link Words#keys} reads them. Those come in
 * ranks: where a table has two, the one of the earlier rank is the column.
 */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes its collections once it is made.
public enum Column {
    ROOM(
            "room/classroom/hall/venue id/code/number/no/num",
            "rooms, room/classroom/hall name, venue, classroom, hall",
            "",
            "",
            "",
            "location"),
    CAPACITY(
            "seats, size, places, seating, cap, room/seating/seat/max/maximum capacity/size, max students/seats, no/num/number /of seats"),
    FEATURES("feature, equipment, facilities, requires"),
    TYPE(
            "room/venue type/kind, required room type, room type required",
            "course/subject/class/event/session/activity/lesson type, kind"),
    LAB("is/needs/requires/has lab, lab required/needed, is lab room/course, is practical"),
    BUILDING("building name/id/code", "site, campus"),
    UNAVAILABLE("unavailability, not available, blocked, unavailable times/days/slots, days/day off"),
    AVAILABLE("availability, is available, available times/days/slots, working days"),
    STUDENT("student id/number/no/code, roll no/number", "students, members, student name"),
    EVENT(
            "event/course/module/subject code",
            "event/course/module/subject id/no/number",
            "events, course/module/subject/lesson /s, exam, activity",
            "event/course/module/subject name/title",
            "",
            "class, class id"),
    TITLE("event/course/module/subject name/title", "name", "course, module, subject"),
    VARIANT("component"),
    TEACHERS(
            "teacher/lecturer/instructor/professor/prof/tutor /s, staff, teacher/lecturer/instructor/professor/prof/faculty/staff id/ids/code, taught by",
            "teacher/lecturer/instructor/professor/prof/faculty/staff name/names",
            "faculty"),
    TEACHER(
            "teachers, lecturer, instructor, professor, prof, staff, tutor, teacher/lecturer/instructor/professor/prof/faculty/staff id/code",
            "teacher/lecturer/instructor/professor/prof/faculty/staff name",
            "",
            "",
            "",
            "faculty"),
    GROUPS(
            "group/section/batch/cohort/class id/ids/code, student group id",
            "group, section/cohort/division /s, batch, batches, student group/groups, group/section/batch/class name, curriculum, curricula",
            "class, classes"),
    GROUP(GROUPS),
    EACH_GROUP("each section/batch"),
    WITHIN("part of, parent, parent group/id"),
    SIZE(
            "class/group/section/batch size/strength, strength, headcount, enrolled, enrolment, enrollment, demand, expected demand/size/students/enrolment/enrollment, student/students count, no/num/number /of students, total/enrolled students",
            "students",
            "capacity, max students/capacity/enrolment/enrollment"),
    MEETINGS(
            "meetings/sessions/classes/lectures/lessons/times per week, weekly meetings/sessions/classes/lectures/lessons, sessions, lessons, lectures, per week, no/num/number /of sessions/meetings/lectures/classes, frequency"),
    HOURS(
            "hours/hrs per week, weekly hours/hrs, hrs, contact/teaching hours, lecture/theory/tutorial hours/hrs /perweek"),
    PERIODS("periods/slots per week, weekly/required periods/slots, periods/slots required/needed, slots"),
    LAB_HOURS("practical hours, lab/practical hrs, lab/practical hours/hrs per week"),
    DURATION(
            "length, duration/length in/ hours/hrs/periods/slots, session/class/lecture duration/length, hours per session/class/meeting"),
    MINUTES("duration/length in/ minutes/min/mins"),
    DOUBLE_PERIOD("is/ double /period/lesson/slot"),
    ROOMS("allowed/possible/suitable rooms"),
    MEETING,
    AFTER("follows, comes after"),
    DAY("weekday, day of week"),
    PERIOD("start, time, start time, slot"),
    START("start time, starts, from, begin, time"),
    END("end time, ends, to, until, finish"),
    BREAK("is break/lunch", "type, kind, slot/period type", "label, name, description, slot/period name"),
    STUDENTS("size, enrolled"),
    RULE("constraint"),
    FOR("who, whom, applies to"),
    VALUE("limit"),
    WHEN("times"),
    WEIGHT("penalty");

    /** The columns that say how much there is of an event in a week. */
    public static final List<Column> COUNTS = List.of(MEETINGS, HOURS, PERIODS, LAB_HOURS);

    /** The rank of a heading that is none of a column's. */
    public static final int NO_RANK = Integer.MAX_VALUE;

    private final Map<String, Integer> ranks = new HashMap<>();

    Column(String... others) {
        for (int rank = others.length; rank > 0; rank--) {
            for (String key : Words.keys(others[rank - 1])) {
                ranks.put(key, rank);
            }
        }
        ranks.put(Cells.key(name()), 0);
    }

    /** A column with all the headings of another. */
    Column(Column like) {
        like.ranks.forEach((key, rank) -> ranks.put(key, Math.max(1, rank)));
        ranks.put(Cells.key(name()), 0);
    }

    public String heading() {
        return Text.lowerCase(this).replace('_', ' ');
    }

    /** Returns 0 for the column's own heading, and more for each later rank. */
    public int rankOf(String key) {
        return ranks.getOrDefault(key, NO_RANK);
    }
}
