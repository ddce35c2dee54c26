package org.pbls.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Week;

/** The constraints on when some activities are, relative to each other. */
final class RelationKinds {
    private RelationKinds() {}

    static void addTo(Kinds kinds) {
        kinds.add("MinDaysBetweenActivities MinNDaysBetweenActivities", RelationKinds::minDays);
        among(kinds, "MaxDaysBetweenActivities", c -> c.state("same-day", c.number("MaxDays")));
        among(kinds, "MinGapsBetweenActivities", c -> c.state("not-together", c.number("MinGaps")));
        among(kinds, "MaxGapsBetweenActivities", c -> c.state("back-to-back", c.number("MaxGaps"), "if-same-day"));
        among(kinds, "ActivitiesNotOverlapping", c -> c.state("not-together", "shared"));
        among(kinds, "ActivitiesSameStartingDay", c -> c.state("same-day"));
        among(kinds, "ActivitiesSameStartingHour", c -> c.state("same-time", "any-day"));
        among(kinds, "ActivitiesSameStartingTime", c -> c.state("same-time", "all"));
        kinds.add(
                "TwoActivitiesConsecutive 2ActivitiesConsecutive",
                c -> c.state("back-to-back", "in-order over-breaks").among(c.inOrder("First", "Second")));
        kinds.add(
                "TwoActivitiesGrouped 2ActivitiesGrouped",
                c -> c.state("back-to-back", "over-breaks").among(c.inOrder("First", "Second")));
        kinds.add("ThreeActivitiesGrouped 3ActivitiesGrouped", c -> {
            List<Activity> three = c.inOrder("First", "Second", "Third");
            c.state("back-to-back", "over-breaks", c.once()).among(three.size() < 3 ? List.of() : three);
        });
        kinds.add("TwoActivitiesOrdered 2ActivitiesOrdered", c -> order(c, c.inOrder("First", "Second")));
        kinds.add(
                "TwoActivitiesOrderedIfSameDay",
                c -> c.state("in-order", "if-same-day").among(c.inOrder("First", "Second")));
        kinds.add("TwoSetsOfActivitiesOrdered", RelationKinds::orderSets);
        kinds.add("ActivityTagsNotOverlapping", RelationKinds::tagsApart);
    }

    private static void among(Kinds kinds, String name, Function<Constraint, Stated> rule) {
        kinds.add(name, constraint -> rule.apply(constraint).among(constraint.activities()));
    }

    /** Whatever the weight, FET puts no three on one day, and two on one day follow each other if the constraint says so. */
    private static void minDays(Constraint constraint) {
        List<Activity> activities = constraint.activities();
        int days = constraint.element.one("MinDays").number(1, Week.MAX_DAYS);
        boolean consecutive =
                constraint.element.flag("Consecutive_If_Same_Day", constraint.element.flag("Adjacent_If_Broken", true));
        constraint.state("different-days", days).among(activities);
        if (!constraint.required() && consecutive) {
            constraint.require("back-to-back", "if-same-day").among(activities);
        } else if (!constraint.required() && activities.size() > 2) {
            constraint.require("max-per-day", 2).among(activities);
        }
    }

    private static void order(Constraint constraint, List<Activity> pair) {
        constraint.draft.memory.take(InstanceBytes.USE);
        if (constraint.required() && pair.size() == 2) {
            constraint.draft.facts.add(
                    builder -> builder.order(pair.get(0).event(), pair.get(1).event()));
        } else {
            constraint.state("in-order").among(pair);
        }
    }

    private static void orderSets(Constraint constraint) {
        List<Activity> later =
                constraint.school.activities(constraint.element.list("Second_Activities_Ids_Set", "Activity_Id"));
        for (Activity first :
                constraint.school.activities(constraint.element.list("First_Activities_Ids_Set", "Activity_Id"))) {
            later.forEach(second ->
                    order(constraint, Stream.of(first, second).distinct().toList()));
        }
    }

    /** Activities with one of the tags may overlap each other, but none with another. */
    private static void tagsApart(Constraint constraint) {
        List<Activity> earlier = new ArrayList<>();
        for (Element tag : constraint.element.all("Activity_Tag")) {
            List<Activity> tagged = constraint.tagged(tag);
            for (Activity activity : tagged) {
                constraint.draft.memory.take(InstanceBytes.USE * earlier.size());
                constraint
                        .state("not-together", "shared from-first")
                        .among(Stream.concat(Stream.of(activity), earlier.stream())
                                .distinct()
                                .toList());
            }
            earlier.addAll(tagged);
        }
    }
}
