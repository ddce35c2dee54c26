package org.pbls.io.week;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Which events are in the week of a group, a teacher, a student or a room. */
public final class Schedules {
    private Schedules() {}

    /** Returns them in ascending order, placed or not. A group has those of its wholes and of its parts too. */
    public static int[] eventsOf(Instance instance, Assignment timetable, Labels.Kind kind, int number) {
        Groups groups = instance.groups();
        return switch (kind) {
            case GROUP ->
                Arrays.stream(groups.smallestPartsOf(number))
                        .flatMap(part -> Arrays.stream(groups.eventsOf(part)))
                        .distinct()
                        .sorted()
                        .toArray();
            case TEACHER -> instance.teachers().eventsOf(number);
            case STUDENT -> instance.eventsOf(number);
            case ROOM ->
                IntStream.range(0, instance.events())
                        .filter(event -> timetable.roomOf(event) == number)
                        .toArray();
            default -> throw new IllegalArgumentException(kind + " has no week");
        };
    }

    /** Returns the names of the groups that an event was stated to be for, between commas. */
    public static String groupsOf(Instance instance, int event) {
        return groupsOf(instance, event, ", ");
    }

    /** Tells whether an event's name says its groups already, as MATH101 (7A + 7B) and MATH101 (7A, Lab) do. */
    public static boolean namesItsGroups(Instance instance, int event) {
        String name = instance.labels().name(Labels.Kind.EVENT, event);
        String groups = " (" + groupsOf(instance, event, " + ");
        return name.endsWith(groups + ")") || name.contains(groups + ", ");
    }

    /** Returns a hue in degrees for each event. It is the same for all of a course, as for MATH101 (7A) and MATH101 (7B). */
    public static int[] hues(Instance instance) {
        Map<String, Integer> hues = new HashMap<>();
        int[] ofEvents = new int[instance.events()];
        for (int event = 0; event < ofEvents.length; event++) {
            String name = instance.labels().name(Labels.Kind.EVENT, event);
            int bracket = name.endsWith(")") ? name.indexOf(" (") : -1;
            // Steps of nearly the golden angle keep the courses that are listed together far apart.
            ofEvents[event] = hues.computeIfAbsent(
                    bracket > 0 ? name.substring(0, bracket) : name, course -> (210 + 137 * hues.size()) % 360);
        }
        return ofEvents;
    }

    private static String groupsOf(Instance instance, int event, String between) {
        return Arrays.stream(instance.groups().of(event))
                .mapToObj(group -> instance.labels().name(Labels.Kind.GROUP, group))
                .collect(Collectors.joining(between));
    }
}
