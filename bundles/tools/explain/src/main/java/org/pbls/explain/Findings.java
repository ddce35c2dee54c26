package org.pbls.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;

/** Gathers an instance's findings, the plainest first, and leaves out those that would only say the same again. */
final class Findings {
    final List<Finding> all = new ArrayList<>();

    private final Instance instance;
    private final Options plain;

    /** The names of the events that are known to lack slots, and to lack rooms. */
    private final Set<String> shortOfSlots = new HashSet<>();

    private final Set<String> shortOfRooms = new HashSet<>();
    private boolean tooFewPlaces;

    /** Starts with those that owe nothing to rules. */
    Findings(Instance instance) {
        this.instance = instance;
        plain = new Options(instance);
        all.addAll(HopelessEvents.in(instance, plain));
        addRoomShortages(RoomShortages.in(instance, plain));
        addSlotShortages(Overloads.in(instance, plain));
        addSlotShortages(ClashingPins.in(instance));
        all.addAll(BrokenOrders.in(instance, plain));
        addCliques(plain);
    }

    /** Adds the rules that cannot be kept, and counts again with the slots and rooms that the rules leave. */
    void addUnder(Leeway leeway) {
        addSlotShortages(Impasses.in(instance, plain, leeway.impasses()));
        int[] events = IntStream.range(0, instance.events()).toArray();
        int[] rooms = IntStream.range(0, instance.rooms()).toArray();
        if (!leeway.confining(events, rooms).isEmpty()) {
            Options confined = new Options(instance, leeway);
            addSlotShortages(fresh(Overloads.in(instance, confined), shortOfSlots));
            // Events that lack slots also leave rooms without use, so counting those would tell nothing new.
            if (shortOfSlots.isEmpty() && IntStream.of(events).allMatch(confined::placeable)) {
                List<Finding> shortages = RoomShortages.in(instance, confined);
                // The overall count comes first. Here it leaves out the rooms that no event may use, as a group does.
                boolean twice =
                        shortages.size() > 1 && shortages.get(0).events().isEmpty();
                addRoomShortages(shortages.subList(twice ? 1 : 0, shortages.size()));
            }
            addCliques(confined);
        }
    }

    private void addRoomShortages(List<Finding> findings) {
        if (!tooFewPlaces) {
            for (Finding finding : fresh(findings, shortOfRooms)) {
                all.add(finding);
                shortOfRooms.addAll(finding.events());
                tooFewPlaces |= finding.events().isEmpty();
            }
        }
    }

    private void addSlotShortages(List<Finding> findings) {
        all.addAll(findings);
        findings.forEach(finding -> shortOfSlots.addAll(finding.events()));
    }

    /** Events that have only one room between them clash too, but are told of as a shortage of rooms. */
    private void addCliques(Options options) {
        addSlotShortages(Cliques.in(instance, options, event -> {
            String name = instance.labels().event(event);
            return shortOfSlots.contains(name)
                    || (options.rooms[event].length == 1 && (tooFewPlaces || shortOfRooms.contains(name)));
        }));
    }

    private static List<Finding> fresh(List<Finding> findings, Set<String> told) {
        return findings.stream()
                .filter(finding -> finding.events().stream().noneMatch(told::contains))
                .toList();
    }
}
