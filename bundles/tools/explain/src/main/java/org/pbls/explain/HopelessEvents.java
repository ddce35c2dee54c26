package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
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
                        kind(instance, event),
                        instance.labels().event(event) + " " + why(instance, event),
                        instance,
                        IntStream.of(event)))
                .toList();
    }

    private static String kind(Instance instance, int event) {
        if (tooLong(instance, event)) {
            return "too-long";
        }
        return lacksRoom(instance, event) ? "no-room" : "no-slot";
    }

    private static boolean tooLong(Instance instance, int event) {
        return instance.length(event) > Math.max(1, Periods.longestStretch(instance));
    }

    private static boolean lacksRoom(Instance instance, int event) {
        return instance.needsRoom(event) && instance.roomsFor(event).length == 0;
    }

    /** For an event that cannot be placed. */
    static String why(Instance instance, int event) {
        if (tooLong(instance, event)) {
            int day = Periods.longestDay(instance);
            return "lasts " + instance.length(event) + " periods, but the longest "
                    + (instance.length(event) > day
                            ? "day has " + day
                            : "stretch between breaks has " + Periods.longestStretch(instance));
        }
        if (!lacksRoom(instance, event)) {
            String reasons = Wording.slots(instance)
                    .filter(slot -> instance.pin(event).allows(instance.week(), slot))
                    .mapToObj(slot -> Barrier.of(instance, event, slot))
                    .map(barrier -> barrier.isEmpty() ? "its rooms are unavailable" : barrier)
                    .distinct()
                    .collect(Collectors.joining(", or "));
            if (instance.pin(event).fixesSlot() && !reasons.isEmpty()) {
                return "is pinned to "
                        + instance.labels().slot(instance.pin(event).slot(instance.week())) + ", but " + reasons;
            }
            return reasons.isEmpty()
                    ? "has no slot: the week has none that it could have"
                    : "has no slot: in each that it could have, " + reasons;
        }
        int pinned = instance.pin(event).room();
        return pinned == NONE
                ? noRoom(instance, event)
                : "is pinned to " + Wording.room(instance, pinned) + ", which " + misfit(instance, event, pinned);
    }

    /** Says why a room does not suit an event. Seats come last, as a rule may have waived them. */
    static String misfit(Instance instance, int event, int room) {
        if (!instance.needsRoom(event)) {
            return "it does not need";
        }
        String lacking = Wording.names(
                instance,
                Labels.Kind.FEATURE,
                needs(instance, event).filter(feature -> !instance.offers(room, feature)));
        if (!lacking.isEmpty()) {
            return "lacks " + lacking;
        }
        if (allowed(instance, event).noneMatch(each -> each == room)) {
            return "is not among its allowed rooms";
        }
        int pinned = instance.pin(event).room();
        return pinned != NONE && pinned != room
                ? "is not the room that it is pinned to"
                : "seats " + instance.capacity(room) + " of its " + instance.size(event) + " students";
    }

    private static String noRoom(Instance instance, int event) {
        String features = Wording.names(instance, Labels.Kind.FEATURE, needs(instance, event));
        String room = instance.allowedRooms(event).length == 0 ? "room" : "allowed room";
        Optional<Integer> largest = allowed(instance, event)
                .filter(each -> needs(instance, event).allMatch(feature -> instance.offers(each, feature)))
                .boxed()
                .max(Comparator.comparingInt(instance::capacity));
        if (largest.isEmpty()) {
            return features.isEmpty()
                    ? "has no room, as there are none"
                    : "needs " + features + ", which no one " + room + " has";
        }
        return "has " + Text.plural(instance.size(event), "student") + ", but the largest " + room
                + (features.isEmpty() ? "" : " with " + features) + ", " + Wording.room(instance, largest.get())
                + ", seats " + instance.capacity(largest.get());
    }

    private static IntStream allowed(Instance instance, int event) {
        int[] rooms = instance.allowedRooms(event);
        return rooms.length == 0 ? IntStream.range(0, instance.rooms()) : Arrays.stream(rooms);
    }

    private static IntStream needs(Instance instance, int event) {
        return IntStream.range(0, instance.features()).filter(feature -> instance.requires(event, feature));
    }
}
