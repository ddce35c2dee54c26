package org.pbls.fet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;

/**
 * Which rooms each activity may have. In FET an activity has a room only if a constraint asks for one, and if none does so at 100%,
 * it may go without. The model's events either need a room or do not, so such an activity may take a stand-in for no room.
 */
final class RoomPlan {
    /** A constraint's rooms, for one activity. */
    private record Wish(Constraint constraint, List<Integer> rooms) {}

    private static final int ANY_SIZE = Instance.MAX_ENROLMENTS;

    private final School school;
    private final Map<Activity, List<Wish>> preferred = new LinkedHashMap<>();
    private final Map<Activity, List<Wish>> homes = new LinkedHashMap<>();
    private final Map<Activity, BitSet> allowed = new HashMap<>();
    private int standIns;

    RoomPlan(School school) {
        this.school = school;
    }

    /** Returns the number of the room that an element names. */
    int roomOf(Element name) {
        int room = school.rooms.of(name);
        if (school.roomElements.get(room).flag("Virtual", false)) {
            throw name.error(name.quoted() + " is a virtual room, and one class in several rooms is not supported");
        }
        return room;
    }

    /** Takes the rooms that a constraint lists. A home counts only for an activity that is in no preferred room. */
    void wish(Constraint constraint, List<Activity> activities, boolean home) {
        Wish wish = new Wish(
                constraint,
                constraint.element.all("Room", "Preferred_Room").stream()
                        .map(this::roomOf)
                        .toList());
        constraint.draft.memory.take(InstanceBytes.PAIR * activities.size());
        activities.forEach(activity -> (home ? homes : preferred)
                .computeIfAbsent(activity, key -> new ArrayList<>())
                .add(wish));
    }

    boolean anyInABuilding() {
        return school.roomElements.stream()
                .anyMatch(room -> room.optional("Building").isPresent());
    }

    /** Decides on each activity's rooms, states the wishes that may be broken, and returns the names of all rooms. */
    List<String> settle() {
        List<Activity> optional = new ArrayList<>();
        Map<Wish, List<Activity>> soft = new LinkedHashMap<>();
        for (Activity activity : school.activities) {
            List<Wish> wishes = new ArrayList<>(preferred.getOrDefault(activity, List.of()));
            List<Wish> home = anyRequired(wishes) ? List.of() : homes.getOrDefault(activity, List.of());
            if (wishes.isEmpty() && home.isEmpty()) {
                continue;
            }
            BitSet rooms = roomsFor(activity, wishes, home);
            allowed.put(activity, rooms);
            if (!anyRequired(wishes) && !anyRequired(home)) {
                optional.add(activity);
                // A home counts as missed only by going without a room.
                home.forEach(wish -> wishes.add(
                        new Wish(wish.constraint, rooms.stream().boxed().toList())));
            }
            wishes.stream()
                    .filter(wish -> !wish.constraint.required())
                    .forEach(wish ->
                            soft.computeIfAbsent(wish, key -> new ArrayList<>()).add(activity));
        }
        standIns = mostAtOnce(optional);
        optional.forEach(activity ->
                Objects.requireNonNull(allowed.get(activity)).set(school.rooms.size(), school.rooms.size() + standIns));
        List<String> names = Naming.distinct(Stream.concat(
                        school.rooms.names().stream(),
                        IntStream.rangeClosed(1, standIns).mapToObj(number -> "(no room " + number + ")"))
                .toList());
        // A list must not read as the name of one room, as "A; B" may be beside "A" and "B".
        String separator = names.stream().anyMatch(name -> name.contains("; ")) ? " | " : "; ";
        soft.forEach((wish, activities) -> wish.constraint
                .state("prefer-room", wish.rooms.stream().map(names::get).collect(Collectors.joining(separator)))
                .of(wish.rooms.isEmpty() ? List.of() : activities));
        return names;
    }

    void describeTo(InstanceBuilder builder) {
        for (int room = 0; room < school.rooms.size(); room++) {
            Element element = school.roomElements.get(room);
            builder.capacity(
                    room,
                    element.optional("Capacity")
                            .map(seats -> seats.number(0, Integer.MAX_VALUE))
                            .orElse(ANY_SIZE));
            Optional<Element> building = element.optional("Building");
            if (building.isPresent()) {
                builder.building(room, school.buildings.of(building.get()));
            }
        }
        IntStream.range(0, standIns).forEach(i -> builder.capacity(school.rooms.size() + i, ANY_SIZE));
        for (Activity activity : school.activities) {
            BitSet rooms = allowed.get(activity);
            if (rooms == null) {
                builder.noRoom(activity.event());
            } else {
                rooms.stream().forEach(room -> builder.allow(activity.event(), room));
            }
        }
    }

    /** Those in all of the required lists. With none of these, those in any list, and those that all of its homes share. */
    private static BitSet roomsFor(Activity activity, List<Wish> wishes, List<Wish> home) {
        List<Wish> binding = anyRequired(wishes)
                ? wishes.stream().filter(wish -> wish.constraint.required()).toList()
                : home;
        BitSet rooms = new BitSet();
        binding.stream()
                .flatMap(wish -> wish.rooms.stream())
                .filter(room -> binding.stream().allMatch(wish -> wish.rooms.contains(room)))
                .forEach(rooms::set);
        if (!anyRequired(wishes)) {
            wishes.forEach(wish -> wish.rooms.forEach(rooms::set));
        }
        if (rooms.isEmpty() && !binding.isEmpty()) {
            throw binding.get(binding.size() - 1)
                    .constraint
                    .element
                    .error("with this, no room is in all of the constraints on activity " + activity.id());
        }
        return rooms;
    }

    private static boolean anyRequired(List<Wish> wishes) {
        return wishes.stream().anyMatch(wish -> wish.constraint.required());
    }

    /** No more can be held at once than there are different first teachers among them, or first subgroups. */
    private int mostAtOnce(List<Activity> some) {
        ToIntFunction<Activity> teacher = activity -> activity.teachers().isEmpty()
                ? -1 - activity.event()
                : activity.teachers().get(0);
        ToIntFunction<Activity> subgroup = activity -> activity.sets().isEmpty()
                ? -1 - activity.event()
                : school.smallestOf(activity.sets()).nextSetBit(0);
        return (int) Math.min(
                some.stream().mapToInt(teacher).distinct().count(),
                some.stream().mapToInt(subgroup).distinct().count());
    }
}
