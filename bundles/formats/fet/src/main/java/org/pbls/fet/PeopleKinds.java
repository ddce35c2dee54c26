package org.pbls.fet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The constraints on the days of one teacher or students set, or of all. */
final class PeopleKinds {
    private final Kinds kinds;

    private PeopleKinds(Kinds kinds) {
        this.kinds = kinds;
    }

    static void addTo(Kinds kinds) {
        PeopleKinds people = new PeopleKinds(kinds);
        people.addDays();
        people.addHours();
        people.addChanges("Building", "");
        people.addChanges("Room", "rooms");
        people.add("MinGapsBetweenActivityTag", (c, who) -> {
            Element tag = c.element.one("Activity_Tag", "Activity_Tag_Name");
            keepApart(c, who, tag, tag);
        });
        people.add(
                "MinGapsBetweenOrderedPairOfActivityTags",
                (c, who) ->
                        keepApart(c, who, c.element.one("First_Activity_Tag"), c.element.one("Second_Activity_Tag")));
    }

    private void addDays() {
        rule("MaxDaysPerWeek", c -> c.state("max-days", c.number("Max_Days_Per_Week")));
        rule(
                "IntervalMaxDaysPerWeek",
                c -> c.state("max-days", c.number("Max_Days_Per_Week"))
                        .when(c.interval(
                                "Interval_Start_Hour", "Interval_End_Hour", IntStream.range(0, c.school.week.days()))));
        rule("MinDaysPerWeek", c -> c.atLeast("min-days", "Minimum_Days_Per_Week"));
        rule("MaxGapsPerDay", c -> c.state("max-gaps", c.number("Max_Gaps")));
        rule("MaxGapsPerWeek", c -> c.state("max-gaps-per-week", c.number("Max_Gaps")));
        rule(
                "EarlyMaxBeginningsAtSecondHour",
                c -> c.state("early-start", c.number("Max_Beginnings_At_Second_Hour"), "second"));
        rule("NoGaps", c -> c.state("max-gaps-per-week", 0));
        rule("Early", c -> c.state("early-start", 0));
        rule(
                "MinRestingHours",
                c -> c.atLeast("rest", "Minimum_Resting_Hours", c.element.flag("Circular", true) ? "circular" : ""));
        add("MaxSpanPerDay", (c, who) -> {
            int most = c.number("Max_Span");
            boolean exception = c.element.flag("Allow_One_Day_Exception_of_Plus_One", false);
            who.have(c.state("max-per-day", exception ? most + 1 : most, "span"));
            if (exception) {
                who.have(c.state("max-per-day", most, "span but-one-day"));
            }
        });
    }

    /** Each of these is also for the activities with one tag. */
    private void addHours() {
        Map.<String, Function<Constraint, Stated>>of(
                        "MaxHoursDaily", c -> c.state("max-per-day", c.number("Maximum_Hours_Daily"), c.once()),
                        "MaxHoursContinuously",
                                c -> c.state("max-in-a-row", c.number("Maximum_Hours_Continuously"), c.once()),
                        "MinHoursDaily",
                                c -> c.atLeast(
                                        "min-per-day",
                                        "Minimum_Hours_Daily",
                                        c.element.flag("Allow_Empty_Days", c.kind.matches("Teacher.*|.*Tag.*"))
                                                ? ""
                                                : "every-day"))
                .forEach((name, rule) -> {
                    rule(name, rule);
                    rule(
                            "ActivityTag" + name,
                            c -> rule.apply(c).of(c.tagged(c.element.one("Activity_Tag", "Activity_Tag_Name"))));
                });
    }

    private void addChanges(String place, String word) {
        Map.<String, Function<Constraint, Stated>>of(
                        "Max" + place + "ChangesPerDay",
                                c -> c.state("building-changes", c.number("Max_" + place + "_Changes_Per_Day"), word),
                        "Max" + place + "ChangesPerWeek",
                                c -> c.state(
                                        "building-changes",
                                        c.number("Max_" + place + "_Changes_Per_Week"),
                                        "per-week",
                                        word),
                        "MinGapsBetween" + place + "Changes",
                                c -> c.atLeast("travel", "Min_Gaps_Between_" + place + "_Changes", "any-period", word))
                .forEach((name, rule) -> rule(name, c -> {
                    Stated stated = rule.apply(c);
                    if (!word.isEmpty()) {
                        return stated.inRealRooms();
                    }
                    return c.draft.rooms.anyInABuilding() ? stated : stated.of(List.of());
                }));
    }

    private void rule(String name, Function<Constraint, Stated> rule) {
        add(name, (constraint, who) -> who.have(rule.apply(constraint)));
    }

    private void add(String name, BiConsumer<Constraint, People> reader) {
        for (String whom : List.of("Teacher", "Teachers", "StudentsSet", "Students")) {
            kinds.add(whom + name, constraint -> reader.accept(constraint, People.of(constraint)));
        }
    }

    /** Keeps each activity with one tag some hours before those with another that the same person has later that day. */
    private static void keepApart(Constraint constraint, People who, Element first, Element second) {
        int gaps = constraint.number("MinGaps");
        Map<Activity, BitSet> later = new LinkedHashMap<>();
        constraint.tagged(second).forEach(activity -> later.put(activity, who.in(activity, constraint.school)));
        for (Activity activity : constraint.tagged(first)) {
            BitSet people = who.in(activity, constraint.school);
            List<Activity> all = new ArrayList<>(List.of(activity));
            later.forEach((other, theirs) -> {
                if (other.event() != activity.event() && theirs.intersects(people)) {
                    all.add(other);
                }
            });
            if (all.size() > 1) {
                constraint.state("not-together", gaps, "from-first after").among(all);
            }
        }
    }
}
