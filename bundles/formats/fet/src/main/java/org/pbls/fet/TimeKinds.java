package org.pbls.fet;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

/** The constraints on when an activity, or anything of someone's, may be. Required ones are invariants where the model has one. */
final class TimeKinds {
    private TimeKinds() {}

    static void addTo(Kinds kinds) {
        kinds.add("BreakTimes Break", c -> {
            if (c.required()) {
                ruleOut(c, c.slots(), InstanceBuilder::omit);
            } else {
                c.state("avoid").forAll(Labels.Kind.EVENT).when(c.slots());
            }
        });
        kinds.add(
                "TeacherNotAvailableTimes StudentsSetNotAvailableTimes TeacherNotAvailable StudentsSetNotAvailable",
                TimeKinds::notAvailable);
        kinds.add("ActivityPreferredStartingTime ActivityPreferredDay ActivityPreferredTime", TimeKinds::startingTime);
        kinds.add("ActivityPreferredStartingTimes ActivityPreferredTimes", c -> starts(c, c.activities(), c.slots()));
        kinds.add(
                "ActivitiesPreferredStartingTimes SubactivitiesPreferredStartingTimes ActivitiesPreferredTimes",
                c -> starts(c, c.matching(), c.slots()));
        kinds.add("ActivityPreferredTimeSlots", c -> within(c, c.activities(), c.slots()));
        kinds.add(
                "ActivitiesPreferredTimeSlots SubactivitiesPreferredTimeSlots",
                c -> within(c, c.matching(), c.slots()));
        Map.of(
                        "End%sStudentsDay",
                        "",
                        "End%sTeachersDay",
                        "teachers",
                        "Begin%sStudentsDay",
                        "first",
                        "Begin%sTeachersDay",
                        "first teachers")
                .forEach((name, words) -> {
                    kinds.add(
                            "Activity" + name.replace("%s", "s"),
                            c -> c.state("ends-day", words).of(c.activities()));
                    kinds.add(
                            "Activities" + name.replace("%s", ""),
                            c -> c.state("ends-day", words).of(c.matching()));
                });
        kinds.add(
                "ActivitiesOccupyMaxTimeSlotsFromSelection",
                c -> selected(c, c.state("max-slots", c.number("Max_Number_of_Occupied_Time_Slots"))));
        kinds.add(
                "ActivitiesOccupyMinTimeSlotsFromSelection",
                c -> selected(c, c.atLeast("min-slots", "Min_Number_of_Occupied_Time_Slots")));
        kinds.add(
                "ActivitiesMaxSimultaneousInSelectedTimeSlots",
                c -> selected(c, c.state("max-slots", c.number("Max_Number_of_Simultaneous_Activities"), "at-once")));
        kinds.add(
                "ActivitiesMinSimultaneousInSelectedTimeSlots",
                c -> selected(
                        c,
                        c.atLeast(
                                "min-slots",
                                "Min_Number_of_Simultaneous_Activities",
                                "at-once",
                                c.element.flag("Allow_Empty_Slots", false) ? "or-none" : "")));
    }

    /** States an invariant for each of some slots. */
    static void ruleOut(Constraint constraint, BitSet slots, ObjIntConsumer<InstanceBuilder> fact) {
        constraint.draft.facts.add(builder -> slots.stream().forEach(slot -> fact.accept(builder, slot)));
    }

    private static void selected(Constraint constraint, Stated rule) {
        rule.of(constraint.activities()).when(constraint.slots());
    }

    private static void notAvailable(Constraint constraint) {
        People who = People.of(constraint);
        int index = who.one().orElseThrow();
        if (!constraint.required()) {
            who.have(constraint.state("avoid")).when(constraint.slots());
        } else if (who.kind() == Labels.Kind.TEACHER) {
            ruleOut(constraint, constraint.slots(), (builder, slot) -> builder.forbidTeacher(index, slot));
        } else {
            ruleOut(constraint, constraint.slots(), (builder, slot) -> builder.forbidGroup(index, slot));
        }
    }

    /** It may give only a day or only an hour. A second one on the same activity is no pin, but must hold too. */
    private static void startingTime(Constraint constraint) {
        School school = constraint.school;
        Pin pin = new Pin(
                constraint
                        .element
                        .optional("Preferred_Day", "Day")
                        .map(school.days::of)
                        .orElse(UNPLACED),
                constraint
                        .element
                        .optional("Preferred_Hour", "Hour")
                        .map(school.hours::of)
                        .orElse(UNPLACED),
                UNPLACED);
        BitSet slots = new BitSet();
        IntStream.range(0, school.week.slots())
                .filter(slot -> pin.allows(school.week, slot))
                .forEach(slots::set);
        for (Activity activity : constraint.activities()) {
            if (!constraint.required()
                    || !constraint
                            .draft
                            .pins
                            .computeIfAbsent(activity.event(), event -> pin)
                            .equals(pin)) {
                starts(constraint, List.of(activity), slots);
            }
        }
    }

    /** The model forbids slots and not starts, so a rule keeps a long activity from a wrong start among the slots that are left. */
    private static void starts(Constraint constraint, List<Activity> activities, BitSet starts) {
        List<Activity> ruled = new ArrayList<>(constraint.required() ? List.of() : activities);
        if (constraint.required()) {
            activities.stream()
                    .collect(Collectors.groupingBy(Activity::duration, TreeMap::new, Collectors.toList()))
                    .forEach((duration, alike) -> {
                        int periods = constraint.school.week.periods();
                        BitSet covered = new BitSet();
                        starts.stream()
                                .filter(start -> start % periods + duration <= periods)
                                .forEach(start -> covered.set(start, start + duration));
                        within(constraint, alike, covered);
                        if (covered.stream()
                                .anyMatch(slot -> !starts.get(slot)
                                        && slot % periods + duration <= periods
                                        && covered.nextClearBit(slot) >= slot + duration)) {
                            ruled.addAll(alike);
                        }
                    });
        }
        constraint.state("avoid", "starts").of(ruled).when(others(constraint, starts));
    }

    private static void within(Constraint constraint, List<Activity> activities, BitSet slots) {
        BitSet others = others(constraint, slots);
        if (constraint.required()) {
            constraint.draft.memory.take(InstanceBytes.PAIR * activities.size());
            ruleOut(
                    constraint,
                    others,
                    (builder, slot) -> activities.forEach(activity -> builder.forbid(activity.event(), slot)));
        } else {
            constraint.state("avoid").of(activities).when(others);
        }
    }

    private static BitSet others(Constraint constraint, BitSet slots) {
        BitSet others = (BitSet) slots.clone();
        others.flip(0, constraint.school.week.slots());
        return others;
    }
}
