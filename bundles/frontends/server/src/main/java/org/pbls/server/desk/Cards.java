package org.pbls.server.desk;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.pbls.io.json.Figures;
import org.pbls.io.week.Schedules;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

/** What the page says of a class. */
final class Cards {
    private final Instance instance;
    private final Assignment timetable;
    private final Labels labels;
    private final int[] hues;

    Cards(Instance instance, Assignment timetable) {
        this.instance = instance;
        this.timetable = timetable;
        labels = instance.labels();
        hues = Schedules.hues(instance);
    }

    /** Returns just enough for a link. */
    static Figures link(Instance instance, int event) {
        return new Figures().put("event", event).put("name", instance.labels().event(event));
    }

    Figures of(int event) {
        int slot = timetable.slotOf(event);
        int room = timetable.roomOf(event);
        return link(instance, event)
                .put("title", labels.name(Labels.Kind.TITLE, event))
                .put("hue", hues[event])
                .put("size", instance.size(event))
                .put("length", instance.length(event))
                .put("slot", slot == NONE ? null : slot)
                .put("time", slot == NONE ? null : labels.slot(slot))
                .put("room", room == NONE ? null : labels.name(Labels.Kind.ROOM, room))
                .put("teachers", names(Labels.Kind.TEACHER, instance.teachers().of(event)))
                .put(
                        "groups",
                        Schedules.namesItsGroups(instance, event)
                                ? List.of()
                                : names(Labels.Kind.GROUP, instance.groups().of(event)))
                .put("fixed", instance.pin(event).fixesSlot())
                .put("pin", instance.pin(event).equals(Pin.FREE) ? null : words(instance.pin(event)));
    }

    private List<String> names(Labels.Kind kind, int[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> labels.name(kind, number))
                .toList();
    }

    private String words(Pin pin) {
        StringJoiner words = new StringJoiner(" ");
        if (pin.day() != NONE) {
            words.add(labels.name(Labels.Kind.DAY, pin.day()));
        }
        if (pin.period() != NONE) {
            words.add(Labels.clock(
                    labels.start(Math.max(0, pin.day()) * instance.week().periods() + pin.period())));
        }
        if (pin.room() != NONE) {
            words.add((words.length() == 0 ? "" : "in ") + labels.name(Labels.Kind.ROOM, pin.room()));
        }
        return words.toString();
    }
}
