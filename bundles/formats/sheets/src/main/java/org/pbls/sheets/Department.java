package org.pbls.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

/** What the tables say, by name and not yet by the model's numbers: an event here may be several meetings there. */
final class Department {
    record Room(int capacity, List<Integer> features, BitSet closed) {}

    record Course(
            String title,
            List<Integer> teachers,
            List<Integer> features,
            BitSet forbidden,
            List<Integer> after,
            List<Pin> meetings) {
        static final Course PLAIN = new Course("", List.of(), List.of(), new BitSet(), List.of(), List.of(Pin.FREE));
    }

    private static final int MOST_ORDERS = 4_000_000;

    final Roster roomNames;
    final Roster courseNames;
    final Roster students;
    final Roster teachers;
    final Roster features;
    final List<Room> rooms = new ArrayList<>();
    final List<Course> courses = new ArrayList<>();
    final Map<Integer, BitSet> away = new HashMap<>();

    private final Allowance memory;

    /** A student in the high half, and a course in the low. */
    private long[] enrolments = {};

    Department(Allowance memory) {
        this.memory = memory;
        roomNames = new Roster(memory);
        courseNames = new Roster(memory);
        students = new Roster(memory);
        teachers = new Roster(memory);
        features = new Roster(memory);
    }

    static long enrolment(int student, int course) {
        return (long) student << Integer.SIZE | course;
    }

    /** Takes all the enrolments, and returns how many of them repeat another. */
    int enrol(long[] all) {
        Arrays.sort(all);
        enrolments = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
        return all.length - enrolments.length;
    }

    /** Refuses what is past the model's limits with an {@link IllegalArgumentException}. */
    Instance build(Slots slots) {
        int[] first = new int[courses.size() + 1];
        Arrays.setAll(
                first,
                course -> course == 0
                        ? 0
                        : first[course - 1] + courses.get(course - 1).meetings().size());
        InstanceBuilder builder =
                Instance.builder(slots.week, first[courses.size()], rooms.size(), features.size(), students.size());
        requireFewOrders();
        memory.take(InstanceBytes.ofCounts(first[courses.size()], rooms.size(), features.size(), students.size())
                + InstanceBytes.TEACHER * teachers.size());
        slots.describeTo(builder);
        roomNames.nameIn(builder, Labels.Kind.ROOM);
        students.nameIn(builder, Labels.Kind.STUDENT);
        features.nameIn(builder, Labels.Kind.FEATURE);
        for (String teacher : teachers.names()) {
            int number = builder.addTeacher();
            builder.name(Labels.Kind.TEACHER, number, teacher);
            away.getOrDefault(number, new BitSet()).stream().forEach(slot -> builder.forbidTeacher(number, slot));
        }
        IntStream.range(0, rooms.size()).forEach(room -> {
            builder.capacity(room, rooms.get(room).capacity());
            rooms.get(room).features().forEach(feature -> builder.offer(room, feature));
            rooms.get(room).closed().stream().forEach(slot -> builder.close(room, slot));
        });
        int number = 0;
        for (String name : courseNames.names()) {
            Course course = courses.get(number);
            for (int event = first[number]; event < first[number + 1]; event++) {
                // The meetings share these strings here, but not once they have been stored and loaded.
                memory.take(2 * InstanceBytes.NAME + Allowance.bytesOf(name) + Allowance.bytesOf(course.title()));
                builder.name(Labels.Kind.EVENT, event, name)
                        .pin(event, course.meetings().get(event - first[number]));
                describe(builder, event, course, first);
            }
            number++;
        }
        for (long pair : enrolments) {
            for (int event = first[(int) pair]; event < first[(int) pair + 1]; event++) {
                memory.take(InstanceBytes.PAIR);
                builder.enrol((int) (pair >> Integer.SIZE), event);
            }
        }
        return builder.build();
    }

    private void describe(InstanceBuilder builder, int event, Course course, int[] first) {
        memory.take(InstanceBytes.PAIR * (course.teachers().size() + meetingsOf(course.after())));
        builder.name(Labels.Kind.TITLE, event, course.title());
        course.teachers().forEach(teacher -> builder.teach(teacher, event));
        course.features().forEach(feature -> builder.require(event, feature));
        course.forbidden().stream().forEach(slot -> builder.forbid(event, slot));
        course.after()
                .forEach(other -> IntStream.range(first[other], first[other + 1])
                        .forEach(earlier -> builder.order(earlier, event)));
    }

    private long meetingsOf(List<Integer> some) {
        return some.stream()
                .mapToLong(course -> courses.get(course).meetings().size())
                .sum();
    }

    private void requireFewOrders() {
        long pairs = courses.stream()
                .mapToLong(course -> course.meetings().size() * meetingsOf(course.after()))
                .sum();
        if (pairs > MOST_ORDERS) {
            throw new IllegalArgumentException("ordered pairs must be at most " + MOST_ORDERS + ", not " + pairs);
        }
    }
}
