package org.pbls.server.desk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;

/** An instance and a timetable with some changes made. Nothing here checks that the two still fit. */
final class Draft {
    private final Instance instance;
    private final int[] slots;
    private final int[] rooms;
    private final Map<Integer, Integer> weights = new HashMap<>();
    private @Nullable InstanceBuilder facts;

    Draft(Instance instance, Assignment timetable, List<Change> changes) {
        this.instance = instance;
        slots = IntStream.range(0, timetable.events()).map(timetable::slotOf).toArray();
        rooms = IntStream.range(0, timetable.events()).map(timetable::roomOf).toArray();
        changes.forEach(change -> change.fact().set(this, change.after()));
    }

    void place(int event, int slot, int room) {
        slots[event] = slot;
        rooms[event] = room;
    }

    int slotOf(int event) {
        return slots[event];
    }

    void exchange(int one, int other) {
        int slot = slots[one];
        int room = rooms[one];
        place(one, slots[other], rooms[other]);
        place(other, slot, room);
    }

    void weigh(int number, int weight) {
        weights.put(number, weight);
    }

    InstanceBuilder facts() {
        if (facts == null) {
            facts = instance.toBuilder();
        }
        return facts;
    }

    Assignment timetable() {
        return Assignment.of(slots, rooms);
    }

    /** Returns a new instance, which is not bound. */
    Instance instance() {
        Instance changed = instance;
        if (facts != null) {
            Instance built = facts.build();
            changed = built.with(instance.objective())
                    .withRules(
                            instance.rules().stream().map(use -> use.on(built)).toList());
        }
        return Weights.changed(changed, weights);
    }
}
