package org.pbls.ctt;

import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.GROUP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Objective;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** The competition's penalty, as rules. */
final class Penalty {
    static final String IN_WORDS =
            "fit and same-room at 1 for all events, isolated at 2 for all groups, and min-days at 5 for single courses";

    private Penalty() {}

    /** Returns the rules that every instance has. */
    static List<Use> common(Instance instance) {
        return List.of(
                Use.builder(instance, "fit").forAll(EVENT).build(),
                Use.builder(instance, "isolated").forAll(GROUP).weight(2).build(),
                Use.builder(instance, "same-room").forAll(EVENT).build());
    }

    static Use.Builder minDays(Instance instance, int[] lectures, int days) {
        return Use.builder(instance, "min-days")
                .forThese(EVENT, lectures)
                .value(Integer.toString(days))
                .weight(5);
    }

    /** Returns each course's least days at its first event; or nothing, if the instance has any other penalty. */
    static Optional<int[]> leastDays(Instance instance) {
        int[] days = new int[instance.events()];
        List<Use> expected = new ArrayList<>(common(instance));
        for (Use use : instance.rules()) {
            int[] events = use.listed(EVENT);
            int value = use.text().matches("[0-9]{1,2}") ? Integer.parseInt(use.text()) : 0;
            if (events.length > 0 && value > 0 && value <= Week.MAX_DAYS && days[events[0]] == 0) {
                days[events[0]] = value;
                expected.add(minDays(instance, instance.labels().meetingsOf(events[0]), value)
                        .build());
            }
        }
        Objective weights = instance.objective();
        boolean same = weights.lastSlot() + weights.consecutive() + weights.singleClass() == 0
                && spelt(expected).equals(spelt(instance.rules()));
        return same ? Optional.of(days) : Optional.empty();
    }

    /** A required use has the weight 0, and so equals none of the competition's. */
    private static List<String> spelt(List<Use> uses) {
        return uses.stream()
                .map(use -> List.of(use.rule(), use.weight(), use.text(), use.saysWhen())
                        + Arrays.stream(Labels.Kind.values())
                                .map(kind -> use.forAll(kind) + Arrays.toString(use.listed(kind)))
                                .collect(Collectors.joining()))
                .sorted()
                .toList();
    }
}
