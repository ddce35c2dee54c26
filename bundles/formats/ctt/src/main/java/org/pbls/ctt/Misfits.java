package org.pbls.ctt;

import static org.pbls.model.Assignment.UNPLACED;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.GROUP;
import static org.pbls.model.Labels.Kind.ROOM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.io.rules.Likeness;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** What a .ctt file cannot hold of an instance. */
final class Misfits {
    private final Instance instance;
    private final List<String> found = new ArrayList<>();

    private Misfits(Instance instance) {
        this.instance = instance;
    }

    /** Returns all that would change which timetables are valid, or what they cost. */
    static List<String> of(Instance instance) {
        Misfits misfits = new Misfits(instance);
        misfits.find();
        return misfits.found;
    }

    /** Returns notes on what can be left out without that. */
    static List<String> losses(Instance instance) {
        Misfits misfits = new Misfits(instance);
        misfits.findLosses();
        return misfits.found.stream().map(loss -> ".ctt cannot hold " + loss).toList();
    }

    private void find() {
        Likeness likeness = new Likeness(instance);
        int events = instance.events();
        note("named students", instance.students() > 0);
        first("events of several periods", EVENT, events, event -> instance.length(event) > 1);
        first(
                "events with no teacher or several",
                EVENT,
                events,
                event -> instance.teachers().of(event).length != 1);
        first("an order of events", EVENT, events, event -> instance.successorsOf(event).length > 0);
        first("events that cannot use every room", EVENT, events, this::confined);
        first(
                "meetings of one course that differ",
                EVENT,
                events,
                event -> !likeness.alike(event, instance.labels().meetingsOf(event)[0]));
        first("unavailable rooms", ROOM, instance.rooms(), room -> anySlot(slot -> !instance.roomOpen(room, slot)));
        first(
                "groups with parts",
                GROUP,
                instance.groups().count(),
                group -> instance.groups().partsOf(group).length > 0);
        note(
                "any penalty but its own, which is " + Penalty.IN_WORDS,
                Penalty.leastDays(instance).isEmpty());
    }

    private void findLosses() {
        Labels labels = instance.labels();
        Labels usual = Instance.builder(instance.week(), 0, 0, 0, 0).build().labels();
        note(
                "titles",
                IntStream.range(0, instance.events())
                        .anyMatch(
                                event -> !labels.name(Labels.Kind.TITLE, event).isEmpty()));
        note(
                "the names of days, and times",
                anySlot(slot -> !labels.slot(slot).equals(usual.slot(slot)) || labels.end(slot) != usual.end(slot)));
        note("buildings", instance.buildings() > 0);
        note("features, which no event needs", instance.features() > 0);
        note(
                "the headcounts of groups; each course keeps its size",
                IntStream.range(0, instance.groups().count())
                        .anyMatch(group -> instance.groups().headcount(group) > 0));
        note(
                "breaks, pins, or when teachers and groups are away; they are kept as the courses' unavailability",
                IntStream.range(0, instance.events())
                        .anyMatch(event ->
                                anySlot(slot -> !instance.available(event, slot) && !instance.forbids(event, slot))));
    }

    private boolean confined(int event) {
        return !instance.needsRoom(event)
                || instance.allowedRooms(event).length > 0
                || instance.pin(event).room() != UNPLACED
                || IntStream.range(0, instance.features()).anyMatch(feature -> instance.requires(event, feature));
    }

    private boolean anySlot(IntPredicate holds) {
        return IntStream.range(0, instance.slots()).anyMatch(holds);
    }

    private void first(String what, Labels.Kind kind, int count, IntPredicate holds) {
        IntStream.range(0, count)
                .filter(holds)
                .findFirst()
                .ifPresent(index -> found.add(what + " (" + instance.labels().name(kind, index) + ")"));
    }

    private void note(String what, boolean holds) {
        if (holds) {
            found.add(what);
        }
    }
}
