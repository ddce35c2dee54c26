package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Names the hard constraints that a timetable breaks. */
final class Violations {
    private Violations() {}

    static List<String> in(Instance instance, Assignment timetable) {
        List<String> violations = new ArrayList<>();
        Map<List<Integer>, Integer> holders = new HashMap<>();
        Labels labels = instance.labels();
        for (int event = 0; event < instance.events(); event++) {
            int slot = timetable.slotOf(event);
            if (slot == NONE) {
                continue;
            }
            int room = timetable.roomOf(event);
            String where = labels.event(event) + " is at " + labels.slot(slot);
            String inRoom = where + " in " + Wording.room(instance, room);
            if (!instance.available(event, slot)) {
                violations.add(where + ", but " + Wording.barrier(instance, event, slot));
            }
            if (!instance.suits(event, room)) {
                violations.add(inRoom + ", which " + HopelessEvents.misfit(instance, event, room));
            }
            if (!instance.roomOpen(room, slot)) {
                violations.add(inRoom + ", which is unavailable then");
            }
            Integer holder = holders.putIfAbsent(List.of(slot, room), event);
            if (holder != null) {
                violations.add(inRoom + ", and so is " + labels.event(holder));
            }
            for (int other : instance.clashingWith(event)) {
                if (other < event && timetable.slotOf(other) == slot) {
                    violations.add(
                            where + ", and so is " + labels.event(other) + ": " + Wording.link(instance, event, other));
                }
            }
            for (int earlier : instance.predecessorsOf(event)) {
                if (timetable.slotOf(earlier) > slot) {
                    violations.add(where + ", but must follow " + labels.event(earlier) + " at "
                            + labels.slot(timetable.slotOf(earlier)));
                }
            }
        }
        return violations;
    }
}
