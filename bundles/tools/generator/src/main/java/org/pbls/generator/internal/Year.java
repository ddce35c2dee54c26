package org.pbls.generator.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;

/** One year of a programme: a group that has its lectures together, and its seminars and labs in parts. */
final class Year {
    private static final int YEARS_OF_A_PROGRAMME = 3;
    private static final int SMALLEST_PART = 18;
    private static final int LARGEST_PART = 30;
    private static final int MOST_LABS = 3;

    final int number;
    final int whole;
    final int[] parts;

    private final String name;
    private final int partSize;

    /** Its own group has a given number, and its parts the next ones. */
    Year(int number, int whole, int partCount, Random random) {
        this.number = number;
        this.whole = whole;
        parts = IntStream.rangeClosed(whole + 1, whole + partCount).toArray();
        name = "P" + (number / YEARS_OF_A_PROGRAMME + 1) + "Y" + (number % YEARS_OF_A_PROGRAMME + 1);
        partSize = SMALLEST_PART + random.nextInt(LARGEST_PART - SMALLEST_PART + 1);
    }

    /** Adds its groups, after those of the years before it. */
    void describeTo(InstanceBuilder builder) {
        builder.name(Labels.Kind.GROUP, builder.addGroup(parts.length * partSize), name);
        for (int i = 0; i < parts.length; i++) {
            builder.nest(builder.addGroup(partSize), whole).name(Labels.Kind.GROUP, parts[i], name + letter(i));
        }
    }

    /** Returns the smallest groups that attend a course of this year. */
    int[] attending(Course course) {
        return course.group() == whole ? parts : new int[] {course.group()};
    }

    /** Invents courses with so many meetings in all, in an order in which they are easy to place. */
    List<Course> courses(int events, Random random) {
        int each = events / (parts.length + 1);
        List<Course> courses = new ArrayList<>();
        add(courses, "Lec", "", whole, RoomKind.Type.LECTURE, split(events - each * parts.length, 3, random));
        int labs = Math.min(MOST_LABS, each / 3);
        for (int lab = 0; lab < labs; lab++) {
            RoomKind room =
                    (random.nextBoolean() ? RoomKind.Type.COMPUTING : RoomKind.Type.LABORATORY).seating(partSize);
            int length = lab == 0 ? 3 : 2;
            for (int i = 0; i < parts.length; i++) {
                courses.add(new Course(name + letter(i) + "-Lab" + (lab + 1), this, parts[i], room, 1, length));
            }
        }
        List<Integer> seminars = split(each - labs, 2, random);
        IntStream.range(0, parts.length)
                .forEach(i -> add(courses, "Sem", letter(i), parts[i], RoomKind.Type.SEMINAR, seminars));
        return courses;
    }

    private void add(
            List<Course> courses, String form, String part, int group, RoomKind.Type type, List<Integer> meetings) {
        RoomKind room = type.seating(group == whole ? parts.length * partSize : partSize);
        for (int i = 0; i < meetings.size(); i++) {
            courses.add(new Course(name + part + "-" + form + (i + 1), this, group, room, meetings.get(i), 1));
        }
    }

    /** Splits meetings into courses that have the most or one fewer, but for the last. */
    private static List<Integer> split(int meetings, int most, Random random) {
        List<Integer> courses = new ArrayList<>();
        for (int left = meetings; left > 0; left -= courses.get(courses.size() - 1)) {
            courses.add(Math.min(left, most - random.nextInt(2)));
        }
        return courses;
    }

    private static String letter(int part) {
        return String.valueOf((char) ('a' + part));
    }
}
