package org.pbls.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Leeway.Impasse;
import org.pbls.model.Use;

/** Puts into words the required rules that cannot be kept. */
final class Impasses {
    private static final String KIND = "required-rule";

    private Impasses() {}

    static List<Finding> in(Instance instance, Options options, List<Impasse> impasses) {
        Map<List<Use>, List<Integer>> placeless = new LinkedHashMap<>();
        List<Finding> ofSets = new ArrayList<>();
        for (Impasse impasse : impasses) {
            if (impasse.events().size() == 1 && impasse.people().isEmpty()) {
                placeless
                        .computeIfAbsent(impasse.uses(), key -> new ArrayList<>())
                        .addAll(impasse.events());
            } else {
                ofSets.add(Finding.of(KIND, text(instance, options, impasse), instance, numbers(impasse.events())));
            }
        }
        return Stream.concat(
                        placeless.entrySet().stream()
                                .map(entry -> Finding.of(
                                        KIND,
                                        "under " + Wording.required(entry.getKey()) + ", no slot and room is left for "
                                                + Wording.events(instance, numbers(entry.getValue()))
                                                + pins(instance, entry.getValue()),
                                        instance,
                                        numbers(entry.getValue()))),
                        ofSets.stream())
                .toList();
    }

    private static String text(Instance instance, Options options, Impasse impasse) {
        List<Integer> events = impasse.events();
        String whose = impasse.people().isEmpty()
                ? ""
                : " for "
                        + Wording.some(
                                impasse.people().stream().map(Wording::person).toList());
        String load = Wording.load(events.size(), Periods.total(instance, numbers(events)));
        String why = impasse.mostPeriods().isPresent()
                ? "there is room for " + Text.plural(impasse.mostPeriods().getAsInt(), "period") + ", not for " + load
                : "there is no way to place " + load;
        return Wording.required(impasse.uses()) + " cannot be kept" + whose + ": " + why + " ("
                + Wording.events(instance, numbers(events)) + ")" + days(instance, options, events)
                + pins(instance, events)
                + (impasse.people().isEmpty() ? clash(instance, events).orElse("") : "");
    }

    private static String days(Instance instance, Options options, List<Integer> events) {
        int[] days = numbers(events)
                .flatMap(event -> Arrays.stream(options.slots[event]))
                .map(instance.week()::dayOf)
                .distinct()
                .sorted()
                .toArray();
        return days.length == instance.week().days()
                ? " in " + Text.plural(days.length, "day")
                : " on " + Wording.names(instance, Labels.Kind.DAY, Arrays.stream(days)) + " alone";
    }

    private static String pins(Instance instance, List<Integer> events) {
        Labels labels = instance.labels();
        List<String> pins = numbers(events)
                .filter(event -> instance.pin(event).fixesSlot())
                .mapToObj(event -> labels.event(event) + " to "
                        + labels.slot(instance.pin(event).slot(instance.week())))
                .toList();
        return pins.isEmpty() ? "" : "; pinned: " + Wording.some(pins);
    }

    /** That a course's meetings clash goes without saying. */
    private static Optional<String> clash(Instance instance, List<Integer> events) {
        Labels labels = instance.labels();
        return events.stream()
                .flatMap(event -> Arrays.stream(instance.clashingWith(event))
                        .filter(other ->
                                events.contains(other) && labels.meetingsOf(other)[0] != labels.meetingsOf(event)[0])
                        .mapToObj(other -> "; " + labels.event(event) + " and " + labels.event(other) + " clash: "
                                + Wording.link(instance, event, other)))
                .findFirst();
    }

    private static IntStream numbers(List<Integer> events) {
        return events.stream().mapToInt(Integer::intValue);
    }
}
