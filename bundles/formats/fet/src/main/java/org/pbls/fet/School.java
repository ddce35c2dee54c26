package org.pbls.fet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pbls.model.Instance;
import org.pbls.model.Week;

/** What a FET file declares, apart from its constraints. */
final class School {
    final Element root;
    final Week week;
    final Listing days;
    final Listing hours;
    final Listing subjects;
    final Listing tags;
    final Listing teachers;
    final Listing buildings;
    final Listing rooms;
    final List<Element> roomElements;

    /** Years, groups and subgroups, which share their names. */
    final Listing sets = new Listing("students set");

    /** By set. */
    final List<Integer> headcounts = new ArrayList<>();

    final List<Set<Integer>> parts = new ArrayList<>();
    final List<Activity> activities = new ArrayList<>();

    /** The ids that were asked for and that no activity has. */
    final List<Element> unknownIds = new ArrayList<>();

    /** By id; an inactive one has none. */
    private final Map<Integer, Optional<Activity>> byId = new HashMap<>();

    /** By set: the name of its element. */
    private final List<String> levels = new ArrayList<>();

    private final Map<Integer, BitSet> smallest = new HashMap<>();

    School(Element root) {
        if (!root.name.equalsIgnoreCase("fet")) {
            throw root.error("it is not a FET file, as its root is " + root.name + " and not fet");
        }
        this.root = root;
        days = new Listing("day", root.one("Days_List").all("Day", "Name"));
        hours = new Listing("hour", root.one("Hours_List").all("Hour", "Name"));
        week = weekOf(root);
        subjects = new Listing("subject", root.list("Subjects_List", "Subject"));
        tags = new Listing(
                "activity tag",
                Stream.concat(
                                root.list("Activity_Tags_List", "Activity_Tag").stream(),
                                root.list("Subject_Tags_List", "Subject_Tag").stream())
                        .toList());
        teachers = new Listing("teacher", root.list("Teachers_List", "Teacher"));
        buildings = new Listing("building", root.list("Buildings_List", "Building"));
        roomElements = root.list("Rooms_List", "Room");
        rooms = new Listing("room", roomElements);
        root.list("Students_List", "Year").forEach(this::addSet);
        root.one("Activities_List").all("Activity").forEach(this::addActivity);
    }

    /** Returns the activity with the id that an element holds, or nothing if that is inactive. */
    Optional<Activity> activity(Element id) {
        return find(id).orElseThrow(() -> id.error("no activity has the id " + id.text.strip()));
    }

    private Optional<Optional<Activity>> find(Element id) {
        return Optional.ofNullable(byId.get(id.number(0, Integer.MAX_VALUE)));
    }

    /** Returns the active ones among some ids, in their order. Like FET, it passes over an id that no activity has. */
    List<Activity> activities(List<Element> ids) {
        ids.stream().filter(id -> find(id).isEmpty()).forEach(unknownIds::add);
        return ids.stream()
                .flatMap(id -> find(id).flatMap(active -> active).stream())
                .distinct()
                .toList();
    }

    int slot(Element day, Element hour) {
        return days.of(day) * week.periods() + hours.of(hour);
    }

    /** Returns the sets without parts that are within some sets. */
    BitSet smallestOf(List<Integer> some) {
        BitSet all = new BitSet();
        some.forEach(set -> all.or(smallestOf(set)));
        return all;
    }

    private BitSet smallestOf(int set) {
        BitSet known = smallest.get(set);
        if (known == null) {
            known = smallestOf(List.copyOf(parts.get(set)));
            known.set(set, parts.get(set).isEmpty());
            smallest.put(set, known);
        }
        return known;
    }

    private Week weekOf(Element file) {
        if (days.size() < 1
                || days.size() > Week.MAX_DAYS
                || hours.size() < 1
                || hours.size() > Week.MAX_PERIODS
                || days.size() * hours.size() > Week.MAX_SLOTS) {
            throw file.one("Days_List")
                    .error("a week can have 1 to " + Week.MAX_DAYS + " days of 1 to " + Week.MAX_PERIODS
                            + " hours, and " + Week.MAX_SLOTS + " in all, but this has " + days.size() + " of "
                            + hours.size());
        }
        return new Week(days.size(), hours.size());
    }

    private int addSet(Element element) {
        int set = sets.add(element.one("Name").text);
        if (set == parts.size()) {
            parts.add(new LinkedHashSet<>());
            levels.add(element.name);
            headcounts.add(element.optional("Number_of_Students")
                    .map(count -> count.number(0, Instance.MAX_STUDENTS))
                    .orElse(0));
        } else if (!levels.get(set).equals(element.name)) {
            throw element.error(
                    "\"" + element.ownName() + "\" is both a " + levels.get(set) + " and a " + element.name);
        }
        if (!element.name.equals("Subgroup")) {
            element.all(element.name.equals("Year") ? "Group" : "Subgroup")
                    .forEach(part -> parts.get(set).add(addSet(part)));
        }
        return set;
    }

    private void addActivity(Element element) {
        int id = element.one("Id").number(0, Integer.MAX_VALUE);
        Optional<Activity> activity = element.active() ? Optional.of(activityOf(element, id)) : Optional.empty();
        if (byId.put(id, activity) != null) {
            throw element.error("two activities have the id " + id);
        }
        activity.ifPresent(activities::add);
    }

    private Activity activityOf(Element element, int id) {
        List<Integer> attending = numbers(sets, element.all("Students"));
        int split = element.optional("Activity_Group_Id")
                .map(group -> group.number(0, Integer.MAX_VALUE))
                .orElse(0);
        return new Activity(
                activities.size(),
                id,
                split == 0 ? id : split,
                subjects.of(element.one("Subject")),
                element.one("Duration").number(1, Week.MAX_SLOTS),
                element.optional("Number_Of_Students", "Number_of_Students")
                        .map(count -> count.number(0, Instance.MAX_STUDENTS))
                        .orElse((int) Math.min(
                                Instance.MAX_STUDENTS,
                                attending.stream().mapToLong(headcounts::get).sum())),
                numbers(teachers, element.all("Teacher")),
                attending,
                numbers(tags, element.all("Activity_Tag", "Subject_Tag")));
    }

    private static List<Integer> numbers(Listing listing, List<Element> references) {
        return Arrays.stream(listing.of(
                        references.stream().filter(each -> !each.text.isEmpty()).toList()))
                .boxed()
                .toList();
    }
}
