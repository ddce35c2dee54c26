package org.pbls.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;

/** Finds pinned events that cannot all have their slot. */
final class ClashingPins {
    private ClashingPins() {}

    static List<Finding> in(Instance instance) {
        Map<Integer, List<Integer>> bySlot = IntStream.range(0, instance.events())
                .filter(event -> instance.pin(event).fixesSlot()
                        && instance.usable(event, instance.pin(event).slot(instance.week())))
                .boxed()
                .collect(Collectors.groupingBy(
                        event -> instance.pin(event).slot(instance.week()), TreeMap::new, Collectors.toList()));
        List<Finding> findings = new ArrayList<>();
        bySlot.forEach((slot, events) -> {
            List<Finding> pairs = pairs(instance, slot, events);
            findings.addAll(
                    pairs.isEmpty() ? rooms(instance, slot, events).stream().toList() : pairs);
        });
        return findings;
    }

    /** Each event is named with the first that it clashes with, which keeps the list short. */
    private static List<Finding> pairs(Instance instance, int slot, List<Integer> events) {
        Set<Integer> here = Set.copyOf(events);
        List<Finding> findings = new ArrayList<>();
        for (int event : events) {
            Arrays.stream(instance.clashingWith(event))
                    .filter(other -> other < event && here.contains(other))
                    .findFirst()
                    .ifPresent(other -> findings.add(Finding.of(
                            "clashing-pins",
                            instance.labels().event(other) + " and "
                                    + instance.labels().event(event) + " are both pinned to "
                                    + instance.labels().slot(slot) + ", but clash: "
                                    + Wording.link(instance, event, other),
                            instance,
                            IntStream.of(other, event))));
        }
        return findings;
    }

    private static Optional<Finding> rooms(Instance instance, int slot, List<Integer> events) {
        int[][] rooms = new int[instance.events()][];
        events.forEach(event -> rooms[event] = instance.roomsFor(event));
        int[] open = IntStream.range(0, instance.rooms())
                .map(room -> instance.roomOpen(room, slot) ? 1 : 0)
                .toArray();
        return Shortage.find(events.stream().mapToInt(Integer::intValue).toArray(), rooms, open)
                .map(shortage -> Finding.of(
                        "clashing-pins",
                        Wording.events(instance, shortage.members()) + " are all pinned to "
                                + instance.labels().slot(slot) + ", but only " + Text.plural(shortage.places(), "room")
                                + " can take them then",
                        instance,
                        shortage.members()));
    }
}
