package org.pbls.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Objective;
import org.pbls.model.Use;

/** What an instance has beyond the post-enrolment problem, for a format that cannot hold it to name. */
public final class Extras {
    private Extras() {}

    /** Returns each in words that follow "cannot hold", with what comes of leaving it out. */
    public static List<String> of(Instance instance) {
        List<String> extras = new ArrayList<>();
        if (anyEvent(instance, event -> instance.length(event) > 1)) {
            extras.add("lengths; every event takes one period");
        }
        if (instance.groups().count() > 0) {
            extras.add("groups; only named students keep their events apart");
        }
        if (anyEvent(instance, event -> instance.size(event) != instance.studentsOf(event).length)) {
            extras.add("sizes; an event's is the number of its named students");
        }
        if (anyEvent(instance, event -> instance.allowedRooms(event).length > 0)) {
            extras.add("allowed rooms; an event may use any that suits it");
        }
        if (anyEvent(instance, event -> !instance.needsRoom(event))) {
            extras.add("events with no room; each needs one");
        }
        if (instance.buildings() > 0) {
            extras.add("buildings");
        }
        if (!instance.rules().isEmpty()) {
            extras.add("rules, so these are left out: "
                    + instance.rules().stream().map(Use::rule).distinct().collect(Collectors.joining(", ")));
        }
        if (reweighted(instance)) {
            extras.add("weights; the paper's three constraints count 1 each");
        }
        return extras;
    }

    /** Tells whether an instance has rules, groups, long classes or other weights than the paper's. */
    public static boolean beyondThePaper(Instance instance) {
        return !instance.rules().isEmpty()
                || instance.groups().count() > 0
                || anyEvent(instance, event -> instance.length(event) > 1)
                || reweighted(instance);
    }

    public static boolean anyEvent(Instance instance, IntPredicate holds) {
        return IntStream.range(0, instance.events()).anyMatch(holds);
    }

    private static boolean reweighted(Instance instance) {
        Objective weights = instance.objective();
        return weights.lastSlot() != 1 || weights.consecutive() != 1 || weights.singleClass() != 1;
    }
}
