package org.pbls.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A time or a room that a file fixes for an activity.
 *
 * @param id the element with the activity's id
 * @param day that with its day, or nothing if this is a room's lock
 * @param place that with its hour, or its room
 */
record Lock(Element id, Optional<Element> day, Element place) {
    static final String TIME = "ConstraintActivityPreferredStartingTime";
    static final String ROOM = "ConstraintActivityPreferredRoom";

    /** Returns those of a FET file, or of the activities file that FET writes beside a result. */
    static List<Lock> allIn(Element root) {
        List<Lock> locks = new ArrayList<>();
        if (root.name.equals("Activities_Timetable")) {
            root.all("Activity").forEach(activity -> add(activity, activity.one("Id"), locks));
        } else if (root.name.equalsIgnoreCase("fet")) {
            Stream.concat(
                            root.list("Time_Constraints_List", TIME).stream(),
                            root.list("Space_Constraints_List", ROOM).stream())
                    .filter(each -> each.active() && isRequired(each))
                    .forEach(each -> add(each, each.one("Activity_Id"), locks));
        } else {
            throw root.error("it is neither a FET file nor FET's file of activities, as its root is " + root.name);
        }
        return locks;
    }

    static boolean isRequired(Element constraint) {
        return constraint.one("Weight_Percentage").text.strip().matches("100(\\.0*)?");
    }

    /** Returns what a FET file says besides its locks. */
    static Set<String> restOf(Element root) {
        return root.children.stream()
                .flatMap(list -> list.children.stream())
                .filter(item -> !item.name.equals(TIME) && !item.name.equals(ROOM))
                .map(Element::content)
                .collect(Collectors.toSet());
    }

    private static void add(Element element, Element id, List<Lock> locks) {
        Optional<Element> day = element.optional("Preferred_Day", "Day");
        element.optional("Preferred_Hour", "Hour")
                .filter(hour -> day.isPresent())
                .ifPresent(hour -> locks.add(new Lock(id, day, hour)));
        element.optional("Room").ifPresent(room -> locks.add(new Lock(id, Optional.empty(), room)));
    }
}
