package org.pbls.fet;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The text of a small FET file, made from short notes.
 *
 * <p>The days are D0 to D3, and the hours H0 to H5. The teachers are T0 to T2. The year Y has the groups G0, with the subgroups S0 and
 * S1, and G1, with S1 and S2; the year Z has no groups. The subjects are Art and Law, and the tags are lab, talk and test. The rooms R0
 * and R1 are in the building B0, R2 is in B1, and R3 is in none and has 25 seats.
 */
record FetFile(List<String> activities, List<String> constraints) {
    static final int DAYS = 4;
    static final int HOURS = 6;
    static final int ROOMS = 4;

    private static final String STUDENTS = set(
                    "Year",
                    "Y",
                    30,
                    set("Group", "G0", 20, set("Subgroup", "S0", 10, "") + set("Subgroup", "S1", 10, ""))
                            + set("Group", "G1", 20, set("Subgroup", "S1", 10, "") + set("Subgroup", "S2", 10, "")))
            + set("Year", "Z", 10, "");

    /**
     * Takes two lists with semicolons between their items.
     *
     * @param activities each with its teachers, students and tags, and any of Law, x2 for a duration, + if it was split with the one
     *     before it, and off. Ids count from 1.
     * @param constraints each with its kind, any weight such as 95%, and parts such as MinDays=2, ids=1,2, rooms=R0,R1 or slots=0.1,2.*
     */
    static FetFile of(String activities, String constraints) {
        return new FetFile(items(activities), items(constraints));
    }

    /** Adds locks. Takes each activity's place as day.hour or day.hour@room, or - for none. */
    FetFile locked(String places) {
        List<String> all = new ArrayList<>(constraints);
        int id = 0;
        for (String place : places.split(" +", -1)) {
            String[] parts = place.split("[.@]", -1);
            id++;
            if (parts.length > 1) {
                all.add(
                        "ActivityPreferredStartingTime Activity_Id=%d Preferred_Day=D%s Preferred_Hour=H%s Permanently_Locked=false"
                                .formatted(id, parts[0], parts[1]));
            }
            if (parts.length > 2) {
                all.add("ActivityPreferredRoom Activity_Id=%d Room=R%s Permanently_Locked=false"
                        .formatted(id, parts[2]));
            }
        }
        return new FetFile(activities, all);
    }

    Path in(Path folder) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "school", ".fet"), text());
    }

    String text() {
        Map<Boolean, String> lists = Stream.concat(
                        Stream.of("BasicCompulsoryTime", "BasicCompulsorySpace"), constraints.stream())
                .collect(Collectors.partitioningBy(
                        note -> note.split(" ", -1)[0].matches(".*(Room|Building|Space).*"),
                        Collectors.mapping(FetFile::constraint, joining())));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<fet version=\"6.8.5\">\n"
                + tag("Mode", "Official")
                + tag("Days_List", tag("Number_of_Days", DAYS) + named("Day", "D0 D1 D2 D3"))
                + tag("Hours_List", tag("Number_of_Hours", HOURS) + named("Hour", "H0 H1 H2 H3 H4 H5"))
                + tag("Subjects_List", named("Subject", "Art Law"))
                + tag("Activity_Tags_List", named("Activity_Tag", "lab talk test"))
                + tag("Teachers_List", named("Teacher", "T0 T1 T2"))
                + tag("Students_List", STUDENTS)
                + tag(
                        "Activities_List",
                        IntStream.range(0, activities.size())
                                .mapToObj(this::activity)
                                .collect(joining()))
                + tag("Buildings_List", named("Building", "B0 B1"))
                + tag(
                        "Rooms_List",
                        room("R0", "B0", 99) + room("R1", "B0", 99) + room("R2", "B1", 99) + room("R3", "", 25))
                + tag("Time_Constraints_List", String.valueOf(lists.get(false)))
                + tag("Space_Constraints_List", String.valueOf(lists.get(true)))
                + "</fet>\n";
    }

    @Override
    public String toString() {
        return String.join("; ", activities) + " | " + String.join("; ", constraints);
    }

    private String activity(int index) {
        int first = index;
        while (has(first, "\\+")) {
            first--;
        }
        int end = index + 1;
        while (end < activities.size() && has(end, "\\+")) {
            end++;
        }
        return tag(
                "Activity",
                tags("Teacher", words(index, "T\\d"))
                        + tag("Subject", has(index, "Law") ? "Law" : "Art")
                        + tags("Activity_Tag", words(index, "lab|talk|test"))
                        + tags("Students", words(index, "[YZ]|[GS]\\d"))
                        + tag("Duration", duration(index))
                        + tag(
                                "Total_Duration",
                                IntStream.range(first, end).map(this::duration).sum())
                        + tag("Id", index + 1)
                        + tag("Activity_Group_Id", end - first > 1 ? first + 1 : 0)
                        + tag("Active", !has(index, "off")));
    }

    private int duration(int index) {
        return words(index, "x\\d").stream()
                .mapToInt(word -> word.charAt(1) - '0')
                .findFirst()
                .orElse(1);
    }

    private boolean has(int index, String pattern) {
        return !words(index, pattern).isEmpty();
    }

    private List<String> words(int index, String pattern) {
        return Stream.of(activities.get(index).split(" ", -1))
                .filter(word -> word.matches(pattern))
                .toList();
    }

    private static String constraint(String note) {
        List<String> words = List.of(note.split(" +", -1));
        String kind = words.get(0);
        String weight =
                words.stream().filter(word -> word.endsWith("%")).findFirst().orElse("100");
        return tag(
                "Constraint" + kind,
                tag("Weight_Percentage", weight.replace("%", ""))
                        + words.stream()
                                .filter(word -> word.contains("="))
                                .map(word -> word.split("=", -1))
                                .map(part -> part(kind, part[0], part[1]))
                                .collect(joining()));
    }

    private static String part(String kind, String name, String value) {
        List<String> list = value.isEmpty() ? List.of() : List.of(value.split(",", -1));
        return switch (name) {
            case "ids" -> tag("Number_of_Activities", list.size()) + tags("Activity_Id", list);
            case "First_Activities_Ids_Set", "Second_Activities_Ids_Set" -> tag(name, part(kind, "ids", value));
            case "rooms" -> tag("Number_of_Preferred_Rooms", list.size()) + tags("Preferred_Room", list);
            case "tags" -> tag("Number_of_Activity_Tags", list.size()) + tags("Activity_Tag", list);
            case "slots" -> slots(kind, list);
            default -> tag(name, value);
        };
    }

    private static String slots(String kind, List<String> patterns) {
        List<String> names = kind.contains("NotAvailable")
                ? List.of("Not_Available_Time", "")
                : kind.contains("Break")
                        ? List.of("Break_Time", "")
                        : kind.contains("StartingTimes")
                                ? List.of("Preferred_Starting_Time", "Preferred_Starting_")
                                : kind.contains("Preferred")
                                        ? List.of("Preferred_Time_Slot", "Preferred_")
                                        : List.of("Selected_Time_Slot", "Selected_");
        List<String> slots = IntStream.range(0, DAYS * HOURS)
                .filter(slot -> patterns.stream()
                        .anyMatch(pattern -> (slot / HOURS + "." + slot % HOURS).matches(pattern.replace('*', '.'))))
                .mapToObj(slot ->
                        tag(names.get(1) + "Day", "D" + slot / HOURS) + tag(names.get(1) + "Hour", "H" + slot % HOURS))
                .toList();
        return tag("Number_of_" + names.get(0) + "s", slots.size()) + tags(names.get(0), slots);
    }

    private static String set(String level, String name, int students, String parts) {
        return tag(level, tag("Name", name) + tag("Number_of_Students", students) + parts);
    }

    private static String room(String name, String building, int seats) {
        return tag("Room", tag("Name", name) + tag("Building", building) + tag("Capacity", seats));
    }

    private static String named(String kind, String names) {
        return tags(
                kind,
                Stream.of(names.split(" ", -1)).map(name -> tag("Name", name)).toList());
    }

    private static String tags(String name, List<String> contents) {
        return contents.stream().map(content -> tag(name, content)).collect(joining());
    }

    private static String tag(String name, Object content) {
        return "<" + name + ">" + content + "</" + name + ">\n";
    }

    private static List<String> items(String list) {
        return Stream.of(list.split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
