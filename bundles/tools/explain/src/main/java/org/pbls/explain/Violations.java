package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Names the hard constraints that a timetable breaks, other than required rules. */
final class Violations {
    private final Instance instance;
    private final Assignment timetable;
    private final Labels labels;
    private final List<String> found = new ArrayList<>();

    /** By slot and room: the first event that is there. */
    private final Map<List<Integer>, Integer> holders = new HashMap<>();

    private Violations(Instance instance, Assignment timetable) {
        this.instance = instance;
        this.timetable = timetable;
        labels = instance.labels();
    }

    static List<String> in(Instance instance, Assignment timetable) {
        Violations violations = new Violations(instance, timetable);
        IntStream.range(0, instance.events())
                .filter(event -> timetable.slotOf(event) != NONE)
                .forEach(violations::check);
        return violations.found;
    }

    private void check(int event) {
        int slot = timetable.slotOf(event);
        String where = labels.event(event) + " is at " + labels.slot(slot);
        if (!instance.available(event, slot)) {
            found.add(where + ", but " + Barrier.of(instance, event, slot));
        }
        if (timetable.roomOf(event) != NONE) {
            checkRoom(event, slot, timetable.roomOf(event));
        } else if (instance.needsRoom(event)) {
            found.add(where + ", but has no room");
        }
        for (int other : instance.clashingWith(event)) {
            int otherSlot = timetable.slotOf(other);
            if (other < event && otherSlot != NONE && Periods.overlap(instance, event, slot, other, otherSlot)) {
                found.add(where + meeting(other, slot) + ": " + Wording.link(instance, event, other));
            }
        }
        for (int earlier : instance.predecessorsOf(event)) {
            if (timetable.slotOf(earlier) > slot) {
                found.add(where + ", but must follow " + labels.event(earlier) + " at "
                        + labels.slot(timetable.slotOf(earlier)));
            }
        }
    }

    private void checkRoom(int event, int slot, int room) {
        String where = labels.event(event) + " is at " + Wording.place(instance, slot, room);
        if (!instance.suits(event, room)) {
            found.add(where + ", which " + HopelessEvents.misfit(instance, event, room));
        }
        if (!Periods.held(instance, event, slot).allMatch(held -> instance.roomOpen(room, held))) {
            found.add(where + ", which is unavailable then");
        }
        Periods.held(instance, event, slot)
                .map(held -> holders.computeIfAbsent(List.of(held, room), place -> event))
                .filter(holder -> holder != event)
                .distinct()
                .forEach(holder -> found.add(where + meeting(holder, slot)));
    }

    private String meeting(int other, int slot) {
        return timetable.slotOf(other) == slot
                ? ", and so is " + labels.event(other)
                : ", and overlaps " + labels.event(other) + " from " + labels.slot(timetable.slotOf(other));
    }
}
