package org.pbls.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Finds pinned events that cannot all have their slots. */
final class ClashingPins {
    private ClashingPins() {}

    static List<Finding> in(Instance instance) {
        Map<Integer, List<Integer>> bySlot = new TreeMap<>();
        IntStream.range(0, instance.events())
                .filter(event -> instance.pin(event).fixesSlot() && instance.usable(event, start(instance, event)))
                .forEach(event -> Periods.held(instance, event, start(instance, event))
                        .forEach(slot -> bySlot.computeIfAbsent(slot, key -> new ArrayList<>())
                                .add(event)));
        // Long events meet in several slots, and are told of once.
        Map<List<String>, Finding> findings = new LinkedHashMap<>();
        bySlot.forEach((slot, events) -> {
            List<Finding> pairs = pairs(instance, events);
            (pairs.isEmpty() ? rooms(instance, slot, events).stream() : pairs.stream())
                    .forEach(finding -> findings.putIfAbsent(finding.events(), finding));
        });
        return List.copyOf(findings.values());
    }

    /** Each event is named with the first that it clashes with, which keeps the list short. */
    private static List<Finding> pairs(Instance instance, List<Integer> events) {
        Set<Integer> here = Set.copyOf(events);
        List<Finding> findings = new ArrayList<>();
        for (int event : events) {
            Arrays.stream(instance.clashingWith(event))
                    .filter(other -> other < event && here.contains(other))
                    .findFirst()
                    .ifPresent(other -> findings.add(pair(instance, other, event)));
        }
        return findings;
    }

    private static Finding pair(Instance instance, int first, int second) {
        Labels labels = instance.labels();
        String slot = labels.slot(start(instance, first));
        String where = start(instance, first) == start(instance, second)
                ? "both pinned to " + slot
                : "pinned to " + slot + " and " + labels.slot(start(instance, second)) + ", where they overlap";
        return Finding.of(
                "clashing-pins",
                labels.event(first) + " and " + labels.event(second) + " are " + where + ", but clash: "
                        + Wording.link(instance, second, first),
                instance,
                IntStream.of(first, second));
    }

    private static Optional<Finding> rooms(Instance instance, int slot, List<Integer> events) {
        int[] housed = events.stream()
                .mapToInt(Integer::intValue)
                .filter(instance::needsRoom)
                .toArray();
        int[][] rooms = new int[instance.events()][];
        for (int event : housed) {
            rooms[event] = Arrays.stream(instance.roomsFor(event))
                    .filter(room -> Periods.held(instance, event, start(instance, event))
                            .allMatch(held -> instance.roomOpen(room, held)))
                    .toArray();
        }
        int[] onePerRoom = new int[instance.rooms()];
        Arrays.fill(onePerRoom, 1);
        return Shortage.find(housed, event -> 1, rooms, onePerRoom)
                .map(shortage -> Finding.of(
                        "clashing-pins",
                        Wording.events(instance, shortage.members()) + " are all pinned "
                                + (shortage.members().allMatch(event -> start(instance, event) == slot)
                                        ? "to "
                                        : "to take in ")
                                + instance.labels().slot(slot) + ", but only " + Text.plural(shortage.places(), "room")
                                + " can take them then",
                        instance,
                        shortage.members()));
    }

    private static int start(Instance instance, int event) {
        return instance.pin(event).slot(instance.week());
    }
}
