package org.pbls.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** An instance's things in a few words. */
final class Wording {
    private static final int MOST_NAMED = 8;

    private Wording() {}

    static String events(Instance instance, IntStream events) {
        return some(events.mapToObj(instance.labels()::event).toList());
    }

    static String names(Instance instance, Labels.Kind kind, IntStream numbers) {
        return some(
                numbers.mapToObj(number -> instance.labels().name(kind, number)).toList());
    }

    /** Names the first few, and counts the rest. */
    static String some(List<String> names) {
        return names.size() <= MOST_NAMED + 1
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    static String room(Instance instance, int room) {
        return instance.labels().name(Labels.Kind.ROOM, room);
    }

    static IntStream slots(Instance instance) {
        return IntStream.range(0, instance.slots()).filter(instance::hasSlot);
    }

    /** Says why two events cannot share a slot. */
    static String link(Instance instance, int event, int other) {
        long students =
                common(instance.studentsOf(event), instance.studentsOf(other)).count();
        if (students > 0) {
            return Text.plural(students, "student") + " in common";
        }
        String teachers = names(
                instance,
                Labels.Kind.TEACHER,
                common(instance.teachers().of(event), instance.teachers().of(other)));
        if (!teachers.isEmpty()) {
            return "teacher " + teachers;
        }
        if (Arrays.binarySearch(instance.labels().meetingsOf(event), other) >= 0) {
            return "another of its meetings";
        }
        boolean ordered = Arrays.binarySearch(instance.successorsOf(event), other) >= 0
                || Arrays.binarySearch(instance.predecessorsOf(event), other) >= 0;
        return ordered
                ? "one must follow the other"
                : "both can only use " + room(instance, instance.roomsFor(event)[0]);
    }

    /** Says why an event may not use a slot, whatever else is in the timetable; an empty text if it may. */
    static String barrier(Instance instance, int event, int slot) {
        if (!instance.hasSlot(slot)) {
            return "the week has no such slot";
        }
        if (!instance.pin(event).allows(instance.week(), slot)) {
            return "it is pinned elsewhere";
        }
        if (instance.forbids(event, slot)) {
            return "it is unavailable";
        }
        String away = names(
                instance,
                Labels.Kind.TEACHER,
                Arrays.stream(instance.teachers().of(event))
                        .filter(teacher -> !instance.teachers().available(teacher, slot)));
        return away.isEmpty() ? "" : "teacher " + away + " is unavailable";
    }

    private static IntStream common(int[] some, int[] sorted) {
        return Arrays.stream(some).filter(item -> Arrays.binarySearch(sorted, item) >= 0);
    }
}
