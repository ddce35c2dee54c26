package org.pbls.testkit;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Layout;
import org.pbls.model.Person;
import org.pbls.model.Rooms;
import org.pbls.model.Terms;
import org.pbls.model.Times;
import org.pbls.model.Use;

/** Small rules for tests: one for each shape of {@link Terms}, and named after it. Some charge even an empty timetable. */
public final class SampleRules {
    private static final List<String> FOR_PEOPLE = List.of("each-day", "day", "week", "times");
    private static final List<String> FOR_EVENTS =
            List.of("slot", "room", "scope", "time-scope", "room-scope", "waive-capacity");

    private SampleRules() {}

    /** Returns the instance with some of the rules, bound. Half of the time, some of those are required. */
    public static Instance addedTo(Instance instance, RandomGenerator random) {
        double share = random.nextBoolean() ? 0.3 : 0.8;
        double required = random.nextBoolean() ? 0 : 0.4;
        List<Use.Builder> uses = new ArrayList<>();
        for (String rule : FOR_PEOPLE) {
            Use.Builder use = Use.builder(instance, rule);
            uses.add(
                    random.nextBoolean() ? use : use.forAll(Labels.Kind.TEACHER).forAll(Labels.Kind.GROUP));
        }
        for (String rule : FOR_EVENTS) {
            for (int copy = 0; copy < 2; copy++) {
                uses.add(Use.builder(instance, rule)
                        .forThese(
                                Labels.Kind.EVENT,
                                random.ints(2 + random.nextInt(6), 0, instance.events())
                                        .toArray()));
            }
        }
        return bind(
                instance,
                uses.stream()
                        .filter(use -> random.nextDouble() < share)
                        .map(use -> random.nextDouble() < required ? use.required() : use.weight(random.nextInt(12)))
                        .map(Use.Builder::build)
                        .toList());
    }

    /** Returns the instance with these uses of the rules, bound. */
    public static Instance bind(Instance instance, List<Use> uses) {
        return instance.withRules(uses).bind(SampleRules::declare);
    }

    /** States the costs of the rule that a use names. */
    public static void declare(Terms terms, Use use) {
        if (FOR_PEOPLE.contains(use.rule())) {
            use.people().forEach(person -> declare(terms, use, person));
            return;
        }
        Instance instance = use.instance();
        int[] events = use.events();
        switch (use.rule()) {
            case "scope" -> terms.scope(events, layout -> roomChangesWithinDays(layout, events));
            case "time-scope" -> terms.timeScope(events, times -> sharedOrMissingDays(times, events));
            case "room-scope" -> terms.roomScope(events, rooms -> roomChanges(rooms, events));
            default -> {
                for (int event : events) {
                    declare(terms, use.rule(), instance, event);
                }
            }
        }
    }

    private static void declare(Terms terms, Use use, Person person) {
        switch (use.rule()) {
            case "each-day" -> terms.eachDay(person, Day::gaps);
            case "day" ->
                terms.day(
                        person,
                        person.index() % use.instance().week().days(),
                        busy -> Math.abs(Integer.bitCount(busy) - 2));
            case "week" -> terms.week(person, SampleRules::daysBeyondTwo);
            default -> terms.times(person.headcount()).eachDay(person, Day::isolated);
        }
    }

    private static void declare(Terms terms, String rule, Instance instance, int event) {
        switch (rule) {
            case "slot" -> terms.slot(event, slot -> (slot + event) % 3);
            case "room" -> terms.room(event, room -> (room + event) % 3);
            case "waive-capacity" -> {
                terms.waiveCapacity(event);
                terms.room(event, room -> Math.max(0, instance.size(event) - instance.capacity(room)));
            }
            default -> throw new IllegalArgumentException("no such sample rule: " + rule);
        }
    }

    private static int daysBeyondTwo(int[] days) {
        int used = 0;
        for (int busy : days) {
            used += busy == 0 ? 0 : 1;
        }
        return Math.max(0, used - 2);
    }

    private static int sharedOrMissingDays(Times times, int[] events) {
        int days = 0;
        for (int event : events) {
            days |= times.slotOf(event) == NONE ? 0 : 1 << times.dayOf(event);
        }
        return events.length - Integer.bitCount(days);
    }

    private static int roomChanges(Rooms rooms, int[] events) {
        int changes = 0;
        for (int i = 1; i < events.length; i++) {
            changes += differ(rooms.roomOf(events[i - 1]), rooms.roomOf(events[i])) ? 1 : 0;
        }
        return changes;
    }

    private static int roomChangesWithinDays(Layout layout, int[] events) {
        int changes = 0;
        for (int a : events) {
            for (int b : events) {
                boolean later = layout.dayOf(a) == layout.dayOf(b) && layout.slotOf(a) < layout.slotOf(b);
                changes += later && differ(layout.roomOf(a), layout.roomOf(b)) ? 1 : 0;
            }
        }
        return changes;
    }

    private static boolean differ(int room, int other) {
        return room != NONE && other != NONE && room != other;
    }
}
