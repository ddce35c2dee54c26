package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Finds the events that have no room, or no slot, even in an empty timetable. */
final class HopelessEvents {
    private HopelessEvents() {}

    static List<Finding> in(Instance instance, Options options) {
        return IntStream.range(0, instance.events())
                .filter(event -> !options.placeable(event))
                .mapToObj(event -> Finding.of(
                        options.rooms[event].length == 0 ? "no-room" : "no-slot",
                        instance.labels().event(event) + " " + why(instance, event),
                        instance,
                        IntStream.of(event)))
                .toList();
    }

    /** For an event that cannot be placed. */
    static String why(Instance instance, int event) {
        if (instance.roomsFor(event).length > 0) {
            String reasons = Wording.slots(instance)
                    .filter(slot -> instance.pin(event).allows(instance.week(), slot))
                    .mapToObj(slot -> Wording.barrier(instance, event, slot))
                    .map(barrier -> barrier.isEmpty() ? "its rooms are unavailable" : barrier)
                    .distinct()
                    .collect(Collectors.joining(", or "));
            return "has no slot: in each that it could have, " + reasons;
        }
        int pinned = instance.pin(event).room();
        return pinned == NONE
                ? noRoom(instance, event)
                : "is pinned to " + Wording.room(instance, pinned) + ", which " + misfit(instance, event, pinned);
    }

    /** Says why a room does not suit an event. */
    static String misfit(Instance instance, int event, int room) {
        if (instance.capacity(room) < instance.size(event)) {
            return "seats " + instance.capacity(room) + " of its " + instance.size(event) + " students";
        }
        String lacking = Wording.names(
                instance,
                Labels.Kind.FEATURE,
                needs(instance, event).filter(feature -> !instance.offers(room, feature)));
        return lacking.isEmpty() ? "is not the room that it is pinned to" : "lacks " + lacking;
    }

    private static String noRoom(Instance instance, int event) {
        String features = Wording.names(instance, Labels.Kind.FEATURE, needs(instance, event));
        Optional<Integer> largest = IntStream.range(0, instance.rooms())
                .filter(room -> needs(instance, event).allMatch(feature -> instance.offers(room, feature)))
                .boxed()
                .max(Comparator.comparingInt(instance::capacity));
        if (largest.isEmpty()) {
            return features.isEmpty()
                    ? "has no room, as there are none"
                    : "needs " + features + ", which no one room has";
        }
        return "has " + Text.plural(instance.size(event), "student") + ", but the largest room"
                + (features.isEmpty() ? "" : " with " + features) + ", " + Wording.room(instance, largest.get())
                + ", seats " + instance.capacity(largest.get());
    }

    private static IntStream needs(Instance instance, int event) {
        return IntStream.range(0, instance.features()).filter(feature -> instance.requires(event, feature));
    }
}
