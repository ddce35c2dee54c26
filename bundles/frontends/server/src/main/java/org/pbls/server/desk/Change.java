package org.pbls.server.desk;

import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** A fact with its value before and after. */
record Change(Fact fact, List<Integer> before, List<Integer> after) {
    /** Returns a change of place for each event that two timetables have in different ones. */
    static List<Change> between(Instance instance, Assignment before, Assignment after) {
        return IntStream.range(0, before.events())
                .filter(event ->
                        before.slotOf(event) != after.slotOf(event) || before.roomOf(event) != after.roomOf(event))
                .mapToObj(Fact.Place::new)
                .map(place -> new Change(place, place.in(instance, before), place.in(instance, after)))
                .toList();
    }

    boolean matters() {
        return !before.equals(after);
    }

    boolean ofData() {
        return !(fact instanceof Fact.Place);
    }

    Change reversed() {
        return new Change(fact, after, before);
    }

    Change about(Fact other) {
        return new Change(other, before, after);
    }

    Figures figures() {
        return fact.figures().put("before", before).put("after", after);
    }

    static Change read(Figures figures) {
        return new Change(Fact.read(figures), numbers(figures, "before"), numbers(figures, "after"));
    }

    private static List<Integer> numbers(Figures figures, String key) {
        return figures.texts(key).stream().map(Integer::valueOf).toList();
    }
}
