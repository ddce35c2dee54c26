package org.pbls.fet;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pbls.model.Labels;

/** The constraints on rooms, but for those on changes of room or building, which are about people's days. */
final class RoomKinds {
    private RoomKinds() {}

    static void addTo(Kinds kinds) {
        kinds.add("RoomNotAvailableTimes RoomNotAvailable", c -> {
            int room = c.school.rooms.of(c.element.one("Room", "Room_Name"));
            if (c.required()) {
                TimeKinds.ruleOut(c, c.slots(), (builder, slot) -> builder.close(room, slot));
            } else {
                c.state("avoid").forThese(Labels.Kind.ROOM, room).when(c.slots());
            }
        });
        kinds.add(
                "TeacherRoomNotAvailableTimes",
                c -> People.of(c)
                        .have(c.state("avoid", "in-rooms"))
                        .forThese(Labels.Kind.ROOM, c.school.rooms.of(c.element.one("Room")))
                        .when(c.slots()));
        wishes(kinds, "ActivityPreferredRoom", Constraint::activities, false);
        wishes(kinds, "SubjectPreferredRoom", c -> matching(c, "Subject"), false);
        wishes(kinds, "ActivityTagPreferredRoom", c -> matching(c, "Activity_Tag"), false);
        wishes(kinds, "SubjectActivityTagPreferredRoom", c -> matching(c, "Subject", "Activity_Tag"), false);
        wishes(kinds, "SubjectSubjectTagPreferredRoom", c -> matching(c, "Subject", "Subject_Tag"), false);
        wishes(kinds, "TeacherHomeRoom", c -> alone(c, Activity::teachers), true);
        wishes(kinds, "StudentsSetHomeRoom", c -> alone(c, Activity::sets), true);
        kinds.add(
                "ActivitiesOccupyMaxDifferentRooms",
                c -> c.state("same-room", c.number("Max_Number_of_Different_Rooms"))
                        .inRealRooms()
                        .among(c.activities()));
        kinds.add(
                "ActivitiesSameRoomIfConsecutive",
                c -> c.state("same-room", "if-back-to-back").inRealRooms().among(c.activities()));
    }

    /** Each is there for one room, and for a list. */
    private static void wishes(
            Kinds kinds, String name, Function<Constraint, List<Activity>> activities, boolean home) {
        kinds.add(
                name + " " + name + "s",
                constraint -> constraint.draft.rooms.wish(constraint, activities.apply(constraint), home));
    }

    private static List<Activity> matching(Constraint constraint, String... needed) {
        Arrays.stream(needed).forEach(name -> constraint.element.one(name, name + "_Name"));
        return constraint.matching();
    }

    /** A home is for the activities that have just that teacher, or just that set. */
    private static List<Activity> alone(Constraint constraint, Function<Activity, List<Integer>> people) {
        List<Integer> only = People.of(constraint).one().stream().toList();
        return constraint.school.activities.stream()
                .filter(activity -> people.apply(activity).equals(only))
                .toList();
    }
}
