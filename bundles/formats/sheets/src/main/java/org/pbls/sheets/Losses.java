package org.pbls.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.text.Extras;
import org.pbls.model.Instance;

/** What the tables cannot hold of an instance. */
final class Losses {
    private Losses() {}

    static List<String> of(Instance instance) {
        List<String> losses = new ArrayList<>();
        long idle = IntStream.range(0, instance.students())
                .filter(student -> instance.eventsOf(student).length == 0)
                .count();
        if (idle > 0) {
            losses.add("students who attend nothing, so " + idle + " are left out");
        }
        if (IntStream.range(1, instance.slots())
                .anyMatch(slot ->
                        instance.week().periodOf(slot) > 0 && instance.hasSlot(slot - 1) && !instance.hasSlot(slot))) {
            losses.add("breaks; a day's slots count as in a row, up to its last");
        }
        if (Extras.anyEvent(
                instance, event -> differ(instance, event, instance.labels().meetingsOf(event)[0]))) {
            losses.add("meetings of one event that differ; each is like the first");
        }
        losses.addAll(Extras.of(instance));
        return losses.stream().map(loss -> "the tables cannot hold " + loss).toList();
    }

    private static boolean differ(Instance instance, int event, int first) {
        return event != first
                && (!Arrays.equals(instance.studentsOf(event), instance.studentsOf(first))
                        || !Arrays.equals(
                                instance.teachers().of(event),
                                instance.teachers().of(first))
                        || !Arrays.equals(instance.predecessorsOf(event), instance.predecessorsOf(first))
                        || IntStream.range(0, instance.features())
                                .anyMatch(feature ->
                                        instance.requires(event, feature) != instance.requires(first, feature))
                        || IntStream.range(0, instance.slots())
                                .anyMatch(slot -> instance.forbids(event, slot) != instance.forbids(first, slot)));
    }
}
