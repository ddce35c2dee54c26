package org.pbls.api.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * One row of a timetable in words, as a table has it. Immutable.
 *
 * @param event the event's name
 * @param title its title
 * @param day its day; this and the next three are empty if it is unplaced
 * @param start as in {@code 09:00}
 * @param end as in {@code 10:00}
 * @param room its room's name; empty too if it needs none
 * @param students how many attend it
 * @param teachers their names, with semicolons between them
 */
public record Booking(
        String event, String title, String day, String start, String end, String room, int students, String teachers) {
    /** Returns a booking for each event, in order. */
    public static List<Booking> of(Instance instance, Assignment timetable) {
        Labels labels = instance.labels();
        List<Booking> bookings = new ArrayList<>();
        for (int event = 0; event < instance.events(); event++) {
            int slot = timetable.slotOf(event);
            boolean placed = slot != Assignment.UNPLACED;
            bookings.add(new Booking(
                    labels.name(Labels.Kind.EVENT, event),
                    labels.name(Labels.Kind.TITLE, event),
                    placed ? labels.name(Labels.Kind.DAY, instance.week().dayOf(slot)) : "",
                    placed ? Labels.clock(labels.start(slot)) : "",
                    placed ? Labels.clock(labels.end(lastSlot(instance, event, slot))) : "",
                    timetable.roomOf(event) != Assignment.UNPLACED
                            ? labels.name(Labels.Kind.ROOM, timetable.roomOf(event))
                            : "",
                    instance.size(event),
                    Arrays.stream(instance.teachers().of(event))
                            .mapToObj(teacher -> labels.name(Labels.Kind.TEACHER, teacher))
                            .collect(Collectors.joining("; "))));
        }
        return bookings;
    }

    /** An event that runs past its day's end is cut off there. */
    private static int lastSlot(Instance instance, int event, int slot) {
        return slot
                + Math.min(
                        instance.length(event),
                        instance.week().periods() - instance.week().periodOf(slot))
                - 1;
    }
}
