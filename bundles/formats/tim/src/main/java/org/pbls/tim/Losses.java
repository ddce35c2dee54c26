package org.pbls.tim;

import static org.pbls.io.text.Extras.anyEvent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.text.Extras;
import org.pbls.model.Instance;
import org.pbls.model.Pin;

/** What a .tim file cannot hold of an instance. */
final class Losses {
    private Losses() {}

    static List<String> of(Instance instance) {
        List<String> losses = new ArrayList<>();
        if (instance.labels().given()) {
            losses.add("names, titles and times; everything is numbered in the order of its table");
        }
        if (instance.teachers().count() > 0) {
            losses.add(
                    "teachers, so two events of one teacher may share a slot; their unavailability is kept as the events' own");
        }
        if (anyEvent(instance, event -> instance.labels().meetingsOf(event).length > 1)) {
            losses.add("several meetings of one event; each becomes an event of its own");
        }
        if (IntStream.range(0, instance.rooms())
                .anyMatch(room ->
                        IntStream.range(0, instance.slots()).anyMatch(slot -> !instance.roomOpen(room, slot)))) {
            losses.add("unavailable rooms; they are open all week");
        }
        if (anyEvent(instance, event -> !instance.pin(event).equals(Pin.FREE))) {
            losses.add("pins; a pinned day or period is kept as unavailability, and a pinned room is lost");
        }
        losses.addAll(Extras.of(instance));
        return losses.stream().map(loss -> ".tim cannot hold " + loss).toList();
    }
}
