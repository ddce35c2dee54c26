package org.pbls.io.memory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Use;

/** Estimates from above what an instance takes of the heap at the height of building it, without the search's tables. */
public final class InstanceBytes {
    /** An enrolment, an order of two events, or a teacher's event: in a list that doubles, and then in three arrays. */
    public static final long PAIR = 28;

    /** A name's entries in the builder's and the instance's maps, without its text. */
    public static final long NAME = 104;

    /** A teacher's slots and arrays. */
    public static final long TEACHER = 160;

    /** A group's slots and arrays. */
    public static final long GROUP = 400;

    /** A use of a rule, without what it lists. */
    public static final long USE = 600;

    /** Something that a use lists, in a linked set. */
    private static final long LISTED = 64;

    private InstanceBytes() {}

    /** Returns what is taken before there is any pair or name. Sets of bits may be twice as long as they need. */
    public static long ofCounts(long events, long rooms, long features, long students) {
        return 700 * events
                + 300 * rooms
                + 32 * students
                + (events + features) * rooms / 4
                + (events + rooms) * features * 3 / 8;
    }

    public static long of(Instance instance) {
        int teachers = instance.teachers().count();
        long pairs = IntStream.range(0, instance.events())
                .mapToLong(event -> (long) instance.studentsOf(event).length
                        + instance.groups().of(event).length
                        + instance.successorsOf(event).length
                        + instance.teachers().of(event).length)
                .sum();
        int groups = instance.groups().count();
        long ofGroups = IntStream.range(0, groups)
                .mapToLong(group -> GROUP
                        + PAIR
                                * (instance.groups().eventsOf(group).length
                                        + instance.groups().studentsOf(group).length
                                        + instance.groups().partsOf(group).length))
                .sum();
        long ofRules = instance.rules().stream().mapToLong(InstanceBytes::of).sum();
        long names = ofNames(instance, Labels.Kind.EVENT, instance.events())
                + ofNames(instance, Labels.Kind.TITLE, instance.events())
                + ofNames(instance, Labels.Kind.ROOM, instance.rooms())
                + ofNames(instance, Labels.Kind.FEATURE, instance.features())
                + ofNames(instance, Labels.Kind.STUDENT, instance.students())
                + ofNames(instance, Labels.Kind.TEACHER, teachers)
                + ofNames(instance, Labels.Kind.GROUP, groups);
        return ofCounts(instance.events(), instance.rooms(), instance.features(), instance.students())
                + PAIR * pairs
                + TEACHER * teachers
                + ofGroups
                + ofRules
                + names
                + instance.labels()
                        .original()
                        .map(file -> Allowance.bytesOf(file.text()))
                        .orElse(0L);
    }

    public static long of(Use use) {
        return USE
                + LISTED
                        * Use.KINDS.stream()
                                .mapToLong(kind -> use.listed(kind).length)
                                .sum();
    }

    /** Returns what a booking for each event takes. Each spells out its teachers, so it can be more than the instance. */
    public static long ofBookings(Instance instance) {
        Labels labels = instance.labels();
        return IntStream.range(0, instance.events())
                .mapToLong(event -> 300
                        + Arrays.stream(instance.teachers().of(event))
                                .mapToLong(teacher -> 2L
                                        * (labels.name(Labels.Kind.TEACHER, teacher)
                                                        .length()
                                                + 2))
                                .sum())
                .sum();
    }

    private static long ofNames(Instance instance, Labels.Kind kind, int count) {
        return IntStream.range(0, instance.labels().given() ? count : 0)
                .mapToLong(index -> NAME + Allowance.bytesOf(instance.labels().name(kind, index)))
                .sum();
    }
}
