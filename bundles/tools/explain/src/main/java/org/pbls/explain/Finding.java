package org.pbls.explain;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.json.Figures;
import org.pbls.model.Instance;

/**
 * A proof, from the data alone, that no timetable can be complete.
 *
 * @param kind what sort it is, for programs
 * @param text what is wrong, for people
 * @param events the names of the events involved
 */
public record Finding(String kind, String text, List<String> events) {
    /** Returns all that counting can find. Finding none does not prove that a complete timetable exists. */
    public static List<Finding> in(Instance instance) {
        Options options = new Options(instance);
        return Stream.of(
                        HopelessEvents.in(instance, options),
                        RoomShortages.in(instance, options),
                        Overloads.in(instance, options),
                        ClashingPins.in(instance),
                        BrokenOrders.in(instance, options))
                .flatMap(List::stream)
                .toList();
    }

    public Figures figures() {
        return new Figures().put("kind", kind).put("text", text).put("events", events);
    }

    static Finding of(String kind, String text, Instance instance, IntStream events) {
        return new Finding(kind, text, events.mapToObj(instance.labels()::event).toList());
    }
}
