package org.pbls.ctt;

import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.GROUP;

import java.util.List;
import org.pbls.model.Instance;
import org.pbls.model.Use;

/** The competition's penalty, as rules. */
final class Penalty {
    static final String MIN_DAYS = "min-days";
    static final int MIN_DAYS_WEIGHT = 5;

    private Penalty() {}

    /** Returns the rules that every instance has. */
    static List<Use> common(Instance instance) {
        return List.of(
                Use.builder(instance, "fit").forAll(EVENT).build(),
                Use.builder(instance, "isolated").forAll(GROUP).weight(2).build(),
                Use.builder(instance, "same-room").forAll(EVENT).build());
    }

    static Use.Builder minDays(Instance instance, int[] lectures, int days) {
        return Use.builder(instance, MIN_DAYS)
                .forThese(EVENT, lectures)
                .value(Integer.toString(days))
                .weight(MIN_DAYS_WEIGHT);
    }
}
