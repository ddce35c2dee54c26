package org.pbls.sheets.instance;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.sheets.week.Slots;

/** Builds the instance that a department's tables describe, without its rules. */
final class Assembly {
    private static final int MOST_ORDERS = 4_000_000;

    private final Department department;
    private final Allowance memory;
    private final InstanceBuilder builder;

    private Assembly(Department department, Slots slots) {
        this.department = department;
        memory = department.memory;
        int events = department.courses.events();
        int rooms = department.rooms.size();
        builder = Instance.builder(slots.week, events, rooms, department.features.size(), department.students.size());
        requireFewOrders();
        memory.take(InstanceBytes.ofCounts(events, rooms, department.features.size(), department.students.size())
                + InstanceBytes.TEACHER * department.teachers.size());
    }

    /** Refuses what is past the model's limits with an {@link IllegalArgumentException}. */
    static Instance of(Department department, Slots slots, long[] enrolments) {
        Assembly assembly = new Assembly(department, slots);
        InstanceBuilder builder = assembly.builder;
        slots.describeTo(builder);
        department.students.nameIn(builder, Labels.Kind.STUDENT);
        department.features.nameIn(builder, Labels.Kind.FEATURE);
        department.groups.describeTo(builder);
        assembly.addRooms();
        assembly.addTeachers();
        department.courses.all.forEach(assembly::add);
        for (long pair : enrolments) {
            Course course = department.courses.all.get((int) pair);
            department.memory.take(InstanceBytes.PAIR * course.meetings.size());
            for (int meeting = 0; meeting < course.meetings.size(); meeting++) {
                builder.enrol((int) (pair >> Integer.SIZE), course.first + meeting);
            }
        }
        return builder.build();
    }

    private void addRooms() {
        department.roomNames.nameIn(builder, Labels.Kind.ROOM);
        department.buildings.nameIn(builder, Labels.Kind.BUILDING);
        IntStream.range(0, department.rooms.size()).forEach(number -> {
            Department.Room room = department.rooms.get(number);
            builder.capacity(number, room.capacity());
            room.features().forEach(feature -> builder.offer(number, feature));
            room.closed().stream().forEach(slot -> builder.close(number, slot));
            if (room.building() != Assignment.UNPLACED) {
                builder.building(number, room.building());
            }
        });
    }

    private void addTeachers() {
        for (String teacher : department.teachers.names()) {
            int number = builder.addTeacher();
            builder.name(Labels.Kind.TEACHER, number, teacher);
            department.away.getOrDefault(number, new BitSet()).stream()
                    .forEach(slot -> builder.forbidTeacher(number, slot));
        }
    }

    private void add(Course course) {
        long pairs = course.teachers.size()
                + course.groups.size()
                + meetingsOf(course.after)
                + department.groups.reachOf(course.groups);
        course.events().forEach(event -> {
            // The meetings share these strings here, but not once they have been stored and loaded.
            memory.take(2 * InstanceBytes.NAME
                    + Allowance.bytesOf(course.name)
                    + Allowance.bytesOf(course.title)
                    + InstanceBytes.PAIR * pairs);
            Course.Meeting meeting = course.meetings.get(event - course.first);
            builder.name(Labels.Kind.EVENT, event, course.name)
                    .name(Labels.Kind.TITLE, event, course.title)
                    .length(event, meeting.length())
                    .pin(event, meeting.pin());
            if (course.size != Course.COUNTED) {
                builder.size(event, course.size);
            }
            if (course.roomless) {
                builder.noRoom(event);
            }
            course.teachers.forEach(teacher -> builder.teach(teacher, event));
            course.groups.forEach(group -> builder.attend(group, event));
            course.features.forEach(feature -> builder.require(event, feature));
            course.rooms.forEach(room -> builder.allow(event, room));
            course.forbidden.stream().forEach(slot -> builder.forbid(event, slot));
            course.after.stream().flatMapToInt(Course::events).forEach(earlier -> builder.order(earlier, event));
        });
    }

    private static long meetingsOf(List<Course> some) {
        return some.stream().mapToLong(course -> course.meetings.size()).sum();
    }

    private void requireFewOrders() {
        long pairs = department.courses.all.stream()
                .mapToLong(course -> course.meetings.size() * meetingsOf(course.after))
                .sum();
        if (pairs > MOST_ORDERS) {
            throw new IllegalArgumentException("ordered pairs must be at most " + MOST_ORDERS + ", not " + pairs);
        }
    }
}
