package org.pbls.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.io.text.Text;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Finds the students, groups, teachers and courses that have more periods of events than slots for them. */
final class Overloads {
    private final Instance instance;
    private final Options options;
    private final int[] onePerSlot;

    /** Whoever is overloaded, by the events at fault: a whole year of students may share them. */
    private final Map<List<Integer>, List<String>> people = new LinkedHashMap<>();

    private final Map<List<Integer>, Integer> places = new HashMap<>();

    private Overloads(Instance instance, Options options) {
        this.instance = instance;
        this.options = options;
        onePerSlot = new int[instance.slots()];
        Arrays.fill(onePerSlot, 1);
    }

    static List<Finding> in(Instance instance, Options options) {
        Overloads overloads = new Overloads(instance, options);
        Labels labels = instance.labels();
        for (int teacher = 0; teacher < instance.teachers().count(); teacher++) {
            overloads.check(instance.teachers().eventsOf(teacher), Labels.Kind.TEACHER, teacher);
        }
        for (int student = 0; student < instance.students(); student++) {
            overloads.check(instance.eventsOf(student), Labels.Kind.STUDENT, student);
        }
        Groups groups = instance.groups();
        IntStream.range(0, groups.count())
                .filter(group -> groups.partsOf(group).length == 0)
                .forEach(group -> overloads.check(groups.eventsOf(group), Labels.Kind.GROUP, group));
        IntStream.range(0, instance.events())
                .filter(event -> labels.meetingsOf(event)[0] == event
                        && instance.studentsOf(event).length
                                        + groups.of(event).length
                                        + instance.teachers().of(event).length
                                == 0)
                .forEach(event -> overloads.check(labels.meetingsOf(event), Labels.Kind.EVENT, event));
        return overloads.people.entrySet().stream()
                .map(entry -> overloads.finding(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void check(int[] all, Labels.Kind kind, int who) {
        int fewest = Integer.MAX_VALUE;
        for (int event : all) {
            fewest = Math.min(fewest, options.covered[event].length);
        }
        if (fewest >= Periods.total(instance, Arrays.stream(all))) {
            return;
        }
        Shortage.find(
                        Arrays.stream(all).filter(options::placeable).toArray(),
                        instance::length,
                        options.covered,
                        onePerSlot)
                // Those are told of as clashing pins.
                .filter(shortage -> !shortage.members()
                        .allMatch(event -> instance.pin(event).fixesSlot()))
                .ifPresent(shortage -> {
                    List<Integer> events = shortage.events();
                    people.computeIfAbsent(events, key -> new ArrayList<>())
                            .add(Text.lowerCase(kind) + " " + instance.labels().name(kind, who));
                    places.put(events, shortage.places());
                });
    }

    private Finding finding(List<Integer> events, List<String> who) {
        return Finding.of(
                "too-few-slots",
                Wording.some(who) + (who.size() == 1 ? " has " : " each have ")
                        + Wording.load(
                                events.size(),
                                events.stream().mapToInt(instance::length).sum())
                        + " that can only use " + Text.plural(places.getOrDefault(events, 0), "slot")
                        + options.proviso(events.stream().mapToInt(Integer::intValue), IntStream.empty()) + ": "
                        + Wording.events(instance, events.stream().mapToInt(Integer::intValue)),
                instance,
                events.stream().mapToInt(Integer::intValue));
    }
}
