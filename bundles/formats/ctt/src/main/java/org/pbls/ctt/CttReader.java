package org.pbls.ctt;

import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.GROUP;
import static org.pbls.model.Labels.Kind.ROOM;
import static org.pbls.model.Labels.Kind.TEACHER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Objective;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Reads one .ctt file in a single pass. Each lecture becomes an event that is named after its course. */
final class CttReader {
    private static final List<String> HEADINGS =
            List.of("COURSES:", "ROOMS:", "CURRICULA:", "UNAVAILABILITY_CONSTRAINTS:", "END.");

    /** A course's record, and its use of a rule with the terms of that. */
    private static final long COURSE_BYTES = 1000;

    /** A group's slots and arrays, and its terms. */
    private static final long GROUP_BYTES = 600;

    /** Its lectures are so many events from a first. */
    private record Course(String teacher, int first, int lectures, int leastDays, int students, long line) {
        int[] events() {
            return IntStream.range(first, first + lectures).toArray();
        }
    }

    private final Lines in;
    private final Path file;
    private final Allowance memory;
    private final Consumer<String> notes;
    private final Map<String, Course> courses = new LinkedHashMap<>();
    private int events;
    private long sizes;
    private long attendances;

    CttReader(Lines in, Path file, Allowance memory, Consumer<String> notes) {
        this.in = in;
        this.file = file;
        this.memory = memory;
        this.notes = notes;
    }

    Instance read() throws IOException {
        header("Name");
        int courseCount = count("Courses", 0, Instance.MAX_EVENTS);
        int rooms = count("Rooms", 0, Instance.MAX_ROOMS);
        int days = count("Days", 1, Week.MAX_DAYS);
        Week week = new Week(days, count("Periods_per_day", 1, Math.min(Week.MAX_PERIODS, Week.MAX_SLOTS / days)));
        int curricula = count("Curricula", 0, Instance.MAX_STUDENTS);
        int constraints = count("Constraints", 0, Integer.MAX_VALUE);
        in.next();
        if (!atHeading(HEADINGS.get(0))) {
            throw in.expected(HEADINGS.get(0) + " after the header");
        }
        section(courseCount, "courses", HEADINGS.get(1), this::readCourse);
        memory.take(InstanceBytes.ofCounts(events, rooms, 0, 0));
        InstanceBuilder builder = Instance.builder(week, events, rooms, 0, 0);
        addLectures(builder);
        Map<String, Long> roomLines = new HashMap<>();
        section(rooms, "rooms", HEADINGS.get(2), () -> readRoom(builder, roomLines));
        Map<String, Long> curriculumLines = new HashMap<>();
        section(curricula, "curricula", HEADINGS.get(3), () -> readCurriculum(builder, curriculumLines));
        section(constraints, "constraints", HEADINGS.get(4), () -> readConstraint(builder, week));
        if (in.next()) {
            throw in.expected("the end of the file after END.");
        }
        return withPenalty(builder.build());
    }

    private String header(String key) throws IOException {
        in.next();
        String[] parts = in.text().split(" ?: ?", 2);
        if (parts.length < 2 || !parts[0].equalsIgnoreCase(key)) {
            throw in.expected("the header's line \"" + key + ":\"");
        }
        return parts[1];
    }

    private int count(String key, int least, int most) throws IOException {
        return in.number(
                header(key), "the number of " + key.toLowerCase(Locale.ROOT).replace('_', ' '), least, most);
    }

    /** Reads the header's number of lines, and the heading that follows them. */
    private void section(int count, String things, String nextHeading, Runnable reader) throws IOException {
        for (int read = 0; read < count; read++) {
            if (!in.next() || HEADINGS.stream().anyMatch(this::atHeading)) {
                throw in.error("expected the header's " + count + " " + things + ", but "
                        + (in.size() == 0 ? "the file ends after " : "found only ") + read);
            }
            reader.run();
        }
        in.next();
        if (!atHeading(nextHeading)) {
            throw in.expected(nextHeading + " after the header's " + count + " " + things);
        }
    }

    /** Case does not matter, and nor does the mark at the end. */
    private boolean atHeading(String heading) {
        String bare = heading.substring(0, heading.length() - 1);
        return in.size() <= 2 && in.text().replaceFirst(" ?[:.]$", "").equalsIgnoreCase(bare);
    }

    private void readCourse() {
        in.requireWords(5, "a course's name, teacher, lectures, least days and students");
        String name = in.word(0);
        Course course = new Course(
                in.word(1),
                events,
                in.number(in.word(2), "the lectures of " + name, 0, Instance.MAX_EVENTS),
                in.number(in.word(3), "the least days of " + name, 0, Week.MAX_DAYS),
                in.number(in.word(4), "the students of " + name, 0, Instance.MAX_STUDENTS),
                in.line());
        Course earlier = courses.put(name, course);
        if (earlier != null) {
            throw twice("course", earlier.line());
        }
        events += course.lectures();
        sizes += (long) course.lectures() * course.students();
        requireAtMost(events, Instance.MAX_EVENTS, "lectures");
        requireAtMost(sizes, Instance.MAX_ENROLMENTS, "students of all lectures together");
        memory.take(COURSE_BYTES
                + InstanceBytes.TEACHER
                + nameBytes(name)
                + nameBytes(course.teacher())
                + course.lectures() * (InstanceBytes.NAME + InstanceBytes.PAIR));
        if (course.lectures() == 0) {
            notes.accept(file + ", line " + in.line() + ": the course " + name
                    + " has no lectures, so it is left out and costs nothing");
        }
    }

    private void addLectures(InstanceBuilder builder) {
        Map<String, Integer> teachers = new HashMap<>();
        courses.forEach((name, course) -> {
            int teacher = teachers.computeIfAbsent(course.teacher(), key -> builder.addTeacher());
            builder.name(TEACHER, teacher, course.teacher());
            for (int event : course.events()) {
                builder.name(EVENT, event, name).size(event, course.students()).teach(teacher, event);
            }
        });
    }

    private void readRoom(InstanceBuilder builder, Map<String, Long> lines) {
        in.requireWords(2, "a room's name and seats");
        int room = lines.size();
        builder.name(ROOM, room, newName("room", lines))
                .capacity(room, in.number(in.word(1), "the seats of " + in.word(0), 0, Integer.MAX_VALUE));
    }

    private void readCurriculum(InstanceBuilder builder, Map<String, Long> lines) {
        if (in.size() < 2) {
            throw in.expected("a curriculum's name, its number of courses and their names");
        }
        String name = newName("curriculum", lines);
        int count = in.number(in.word(1), "the number of courses of " + name, 0, Instance.MAX_EVENTS);
        if (in.size() != count + 2) {
            throw in.error("expected " + count + " courses for " + name + ", but found " + (in.size() - 2));
        }
        memory.take(GROUP_BYTES);
        int group = builder.addGroup(0);
        builder.name(GROUP, group, name);
        Set<String> listed = new HashSet<>();
        for (int i = 2; i < in.size(); i++) {
            Course course = in.known("course", in.word(i), courses);
            if (!listed.add(in.word(i))) {
                throw in.error("the curriculum " + name + " lists the course " + in.word(i) + " twice");
            }
            attendances += course.lectures();
            requireAtMost(attendances, Instance.MAX_ENROLMENTS, "pairs of a curriculum and a lecture");
            memory.take(course.lectures() * InstanceBytes.PAIR);
            Arrays.stream(course.events()).forEach(event -> builder.attend(group, event));
        }
    }

    private void readConstraint(InstanceBuilder builder, Week week) {
        in.requireWords(3, "a course, a day and a period");
        Course course = in.known("course", in.word(0), courses);
        int slot = in.slot(1, week);
        Arrays.stream(course.events()).forEach(event -> builder.forbid(event, slot));
    }

    private Instance withPenalty(Instance instance) {
        List<Use> rules = new ArrayList<>(Penalty.common(instance));
        for (Course course : courses.values()) {
            if (course.lectures() > 0 && course.leastDays() > 0) {
                rules.add(Penalty.minDays(instance, course.events(), course.leastDays())
                        .source(file + ", line " + course.line())
                        .build());
            }
        }
        return instance.with(Objective.PAPER.withWeights(0, 0, 0)).withRules(rules);
    }

    /** Returns the line's first word, unless an earlier line has it. */
    private String newName(String kind, Map<String, Long> lines) {
        Long earlier = lines.put(in.word(0), in.line());
        if (earlier != null) {
            throw twice(kind, earlier);
        }
        memory.take(nameBytes(in.word(0)));
        return in.word(0);
    }

    private InputException twice(String kind, long earlier) {
        return in.error("the " + kind + " " + in.word(0) + " is in line " + earlier + " already");
    }

    private void requireAtMost(long count, int limit, String things) {
        if (count > limit) {
            throw in.error("expected at most " + limit + " " + things + ", which is the limit");
        }
    }

    private static long nameBytes(String name) {
        return InstanceBytes.NAME + Allowance.bytesOf(name);
    }
}
