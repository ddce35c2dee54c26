package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.Names;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Conventions;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Row;

/** Matches the types of events with those of rooms. */
final class RoomTypes {
    private static final String LAB = "lab";

    /** Events and rooms rarely use the same word: a "theory" class goes into a "classroom". */
    private static final List<Set<String>> FAMILIES = List.of(
            Words.keys("lab, labs, laboratory, practical, practicals"),
            Words.keys(
                    "lecture, lectures, lec, theory, class, classroom, hall, theatre, theater, auditorium, tutorial, tut, seminar, regular, normal, general, standard, ordinary"));

    private static final int ORDINARY = 1;

    /** Types that plainly need a room of their own kind. */
    private static final Pattern SPECIAL = Pattern.compile("^lab|labs?$|prac|workshop|studio|computer|gym|clinic");

    /** A type where it is first asked for, alone or as one of several. */
    private record Asked(String type, Row row, Column column, boolean alone) {}

    private final Department department;
    private final List<Asked> unmet = new ArrayList<>();

    /** The features of the types that events have asked for; empty for one that no room has. */
    private final Map<String, Optional<Integer>> matched = new HashMap<>();

    private final Set<String> offered = new LinkedHashSet<>();

    /** By key, as types that match are one feature. */
    private final Map<String, String> spellings = new HashMap<>();

    private boolean anyAsked;

    RoomTypes(Department department) {
        this.department = department;
        department.rooms.forEach(room -> offered.addAll(room.types()));
    }

    /** Returns the types in a room's or an event's row. */
    static List<String> in(Row row) {
        List<String> types = row.list(Column.TYPE, Set.of());
        boolean lab = row.flag(Column.LAB);
        return lab && types.stream().noneMatch(type -> familyOf(type) == 0)
                ? Stream.concat(types.stream(), Stream.of(LAB)).toList()
                : types;
    }

    /** Returns the feature that stands for an event's type, or for any of several. */
    Optional<Integer> featureFor(Row row) {
        List<String> types = row.flag(Column.LAB)
                ? in(row).stream().filter(type -> familyOf(type) == 0).toList()
                : in(row);
        return featureFor(types, row, row.text(Column.TYPE).isEmpty() ? Column.LAB : Column.TYPE);
    }

    /** The same, for types that a column implies. */
    Optional<Integer> featureFor(List<String> types, Row row, Column column) {
        if (!types.isEmpty() && offered.isEmpty()) {
            row.noteOnce(column, "type", "no room has a type, so this one makes no difference");
        }
        if (types.isEmpty() || offered.isEmpty()) {
            return Optional.empty();
        }
        anyAsked = true;
        String name = department.spellingOf(String.join(" or ", types));
        return matched.computeIfAbsent(name, key -> {
            List<Department.Room> rooms = types.stream()
                    .flatMap(type -> roomsFor(new Asked(type, row, column, types.size() == 1)).stream())
                    .toList();
            return rooms.isEmpty() ? Optional.empty() : Optional.of(offer(rooms, name));
        });
    }

    /** Tells whether any event has asked for a type. */
    boolean anyAsked() {
        return anyAsked;
    }

    /** Settles the types that no room has, and gives the rooms their own, which no event may have asked for. */
    void finish() {
        boolean anyMatched = matched.values().stream().anyMatch(Optional::isPresent);
        unmet.forEach(each -> settle(each, anyMatched));
        department.rooms.forEach(room -> room.types().forEach(type -> offer(List.of(room), type)));
    }

    /** Returns the rooms that an event with no type should have: those with none, and those for plain teaching. */
    int[] ordinaryRooms() {
        return IntStream.range(0, department.rooms.size())
                .filter(room -> isOrdinary(department.rooms.get(room)))
                .toArray();
    }

    /** Where no type at all is a room's, the column is probably about something else. */
    private void settle(Asked asked, boolean anyMatched) {
        String lack = "no room has the type " + Problems.quote(asked.type);
        String theirs = lack + "; they have " + Problems.quote(String.join(", ", offered));
        if (!anyMatched) {
            asked.row.problem(
                    asked.column,
                    theirs + ". If it says nothing about the room, give "
                            + Hints.option(
                                    "ignore",
                                    asked.row
                                                    .holderOf(List.of(asked.column))
                                                    .header()
                                                    .schema
                                                    .title() + ":" + asked.row.heading(asked.column)));
        } else if (!asked.alone
                || Words.of(asked.type).stream()
                        .anyMatch(word -> SPECIAL.matcher(word).find())
                || !Names.near(asked.type, offered).isEmpty()) {
            asked.row.problem(asked.column, theirs + ". Mend it, or give a room this type");
        } else {
            asked.row.note(asked.column, lack + ", so such classes are taken to have none, and prefer a plain room");
        }
    }

    private List<Department.Room> roomsFor(Asked asked) {
        String type = asked.type;
        List<Department.Room> same = roomsWith(other -> Cells.key(other).equals(Cells.key(type)));
        if (!same.isEmpty()) {
            return same;
        }
        int family = familyOf(type);
        List<Department.Room> alike = family == ORDINARY
                ? department.rooms.stream().filter(RoomTypes::isOrdinary).toList()
                : roomsWith(other -> family >= 0
                        && familyOf(other) == family
                        && (Words.of(type).size() == 1 || Words.of(other).size() == 1));
        if (alike.isEmpty()) {
            unmet.add(asked);
        } else {
            asked.row.note(
                    asked.column,
                    "no room has the type " + Problems.quote(type) + ", so such classes go into those with "
                            + alike.stream()
                                    .map(room -> room.types().isEmpty()
                                            ? "no type"
                                            : Problems.quote(room.types().get(0)))
                                    .distinct()
                                    .collect(Collectors.joining(" or ")));
        }
        return alike;
    }

    private List<Department.Room> roomsWith(Predicate<String> type) {
        return department.rooms.stream()
                .filter(room -> room.types().stream().anyMatch(type))
                .toList();
    }

    private int offer(List<Department.Room> rooms, String type) {
        int feature =
                department.feature(Conventions.TYPE_PREFIX + spellings.computeIfAbsent(Cells.key(type), key -> type));
        rooms.forEach(room -> room.features().add(feature));
        return feature;
    }

    private static boolean isOrdinary(Department.Room room) {
        return room.types().stream().allMatch(type -> familyOf(type) == ORDINARY);
    }

    /** Returns -1 for a type of neither. */
    private static int familyOf(String type) {
        return IntStream.range(0, FAMILIES.size())
                .filter(family -> Words.of(type).stream().anyMatch(FAMILIES.get(family)::contains))
                .findFirst()
                .orElse(-1);
    }
}
