package org.pbls.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Score;

/** A timetable as the page's script reads it. Things refer to each other by their positions in these lists. */
final class TimetableData {
    private TimetableData() {}

    static Figures of(Instance instance, Assignment timetable) {
        Labels labels = instance.labels();
        Score score = Score.of(instance, timetable);
        List<Figures> slots = IntStream.range(0, instance.slots())
                .mapToObj(slot -> new Figures()
                        .put("day", instance.hasSlot(slot) ? instance.week().dayOf(slot) : null)
                        .put("time", Labels.clock(labels.start(slot)) + "–" + Labels.clock(labels.end(slot))))
                .toList();
        List<Figures> events = IntStream.range(0, instance.events())
                .mapToObj(event -> new Figures()
                        .put("name", labels.name(Labels.Kind.EVENT, event))
                        .put("title", labels.name(Labels.Kind.TITLE, event))
                        .put("slot", timetable.slotOf(event))
                        .put("room", timetable.roomOf(event))
                        .put("students", listOf(instance.studentsOf(event)))
                        .put("teachers", listOf(instance.teachers().of(event))))
                .toList();
        return new Figures()
                .put("score", new Figures().put(score))
                .put("days", names(labels, Labels.Kind.DAY, instance.week().days()))
                .put("slots", slots)
                .put("events", events)
                .put("rooms", names(labels, Labels.Kind.ROOM, instance.rooms()))
                .put(
                        "seats",
                        IntStream.range(0, instance.rooms())
                                .mapToObj(instance::capacity)
                                .toList())
                .put("students", names(labels, Labels.Kind.STUDENT, instance.students()))
                .put(
                        "teachers",
                        names(labels, Labels.Kind.TEACHER, instance.teachers().count()));
    }

    private static List<String> names(Labels labels, Labels.Kind kind, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> labels.name(kind, number))
                .toList();
    }

    private static List<Integer> listOf(int[] numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }
}
