package org.pbls.io.rules;

import static org.pbls.model.Labels.Kind.EVENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.model.Instance;
import org.pbls.model.Use;

/** Which meetings of a course can exchange their places with no change to a timetable's score. It calls no rule. */
public final class Likeness {
    private final Instance instance;

    /** For each event that uses list, the parts that it plays in them. Equal numbers are the same part. */
    private final Map<Integer, List<Integer>> parts = new HashMap<>();

    public Likeness(Instance instance) {
        this.instance = instance;
        int part = 0;
        for (Use use : instance.rules()) {
            int[] listed = use.listed(EVENT);
            // A rule for several courses may pair their meetings by number, as same-time does.
            boolean ordered = Arrays.stream(listed)
                            .mapToObj(event -> instance.labels().name(EVENT, event))
                            .distinct()
                            .count()
                    > 1;
            part++;
            for (int event : listed) {
                parts.computeIfAbsent(event, key -> new ArrayList<>()).add(ordered ? ++part : part);
            }
        }
    }

    /** Tells whether it makes no difference which of two meetings is which. */
    public boolean alike(int one, int other) {
        return instance.pin(one).equals(instance.pin(other)) && alikeButForPins(one, other);
    }

    /** Tells whether the meetings of some course differ in more than their pins. */
    public boolean anyDifferBeyondPins() {
        return IntStream.range(0, instance.events())
                .anyMatch(event -> !alikeButForPins(event, instance.labels().meetingsOf(event)[0]));
    }

    /** Tells whether two meetings have the same people, rooms, times and order, whatever their lengths, pins and rules. */
    public boolean sameNeeds(int one, int other) {
        return one == other || facts(one).equals(facts(other));
    }

    private boolean alikeButForPins(int one, int other) {
        return one == other
                || (parts.getOrDefault(one, List.of()).equals(parts.getOrDefault(other, List.of()))
                        && instance.length(one) == instance.length(other)
                        && sameNeeds(one, other));
    }

    private List<String> facts(int event) {
        return Stream.of(
                        new int[] {instance.size(event), instance.needsRoom(event) ? 1 : 0},
                        instance.teachers().of(event),
                        instance.groups().of(event),
                        instance.studentsOf(event),
                        instance.allowedRooms(event),
                        instance.successorsOf(event),
                        instance.predecessorsOf(event),
                        IntStream.range(0, instance.features())
                                .filter(feature -> instance.requires(event, feature))
                                .toArray(),
                        IntStream.range(0, instance.slots())
                                .filter(slot -> instance.forbids(event, slot))
                                .toArray())
                .map(Arrays::toString)
                .toList();
    }
}
