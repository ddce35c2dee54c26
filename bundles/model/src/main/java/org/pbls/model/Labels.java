package org.pbls.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The names and times that people know an instance by. They are users' text, and no search looks at them. Whatever has
 * no name of its own is called by a letter and its number, such as E12. Immutable.
 */
public final class Labels {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final int HOUR = 60;
    private static final int FIRST_HOUR = 9;

    /** What can be given a name. */
    public enum Kind {
        /** Events with the same name are meetings of one course, and never share a slot. */
        EVENT,
        /** An event's title. */
        TITLE,
        /** A room. */
        ROOM,
        /** A student. */
        STUDENT,
        /** A teacher. */
        TEACHER,
        /** A room feature. */
        FEATURE,
        /** A day; Mon to Sun, and then Mon2 to Sun2, unless it is named. */
        DAY,
        /** A group of students. */
        GROUP,
        /** A building. */
        BUILDING
    }

    /** For each event, all the meetings of its course. */
    final int[][] meetingsOf;

    private final Week week;
    private final Map<Kind, Map<Integer, String>> names = new EnumMap<>(Kind.class);
    private final Map<Integer, int[]> times;
    private final @Nullable Original original;

    Labels(InstanceBuilder builder, int events) {
        week = builder.week;
        builder.names.forEach((kind, given) -> names.put(kind, new HashMap<>(given)));
        times = Map.copyOf(builder.times);
        original = builder.original;
        meetingsOf = new int[events][];
        Map<String, List<Integer>> courses = new HashMap<>();
        for (int event = 0; event < events; event++) {
            courses.computeIfAbsent(name(Kind.EVENT, event), name -> new ArrayList<>())
                    .add(event);
        }
        for (List<Integer> course : courses.values()) {
            int[] meetings = course.stream().mapToInt(Integer::intValue).toArray();
            course.forEach(event -> meetingsOf[event] = meetings);
        }
    }

    /** Returns a name. A title that was not given is empty. */
    public String name(Kind kind, int index) {
        String given = names.getOrDefault(kind, Map.of()).get(index);
        if (given != null) {
            return given;
        }
        return switch (kind) {
            case TITLE -> "";
            case DAY -> DAYS.get(index % DAYS.size()) + (index < DAYS.size() ? "" : "2");
            default -> kind.name().substring(0, 1) + index;
        };
    }

    /** Returns the file that the instance was read from, if its format keeps that. */
    public Optional<Original> original() {
        return Optional.ofNullable(original);
    }

    /** Tells whether anything was given a name or a time. */
    public boolean given() {
        return !names.isEmpty() || !times.isEmpty();
    }

    /** Returns the events that have this one's name, itself included, in ascending order. */
    public int[] meetingsOf(int event) {
        return meetingsOf[event].clone();
    }

    /** Returns an event's name, with the number of its meeting if there are several, as in {@code ALG1 #2}. */
    public String event(int event) {
        int[] meetings = meetingsOf[event];
        return name(Kind.EVENT, event)
                + (meetings.length == 1 ? "" : " #" + (Arrays.binarySearch(meetings, event) + 1));
    }

    /** Returns when a slot starts, in minutes after midnight. Unless it was given, slots are hours from 09:00, or what fits in a day. */
    public int start(int slot) {
        int[] given = times.get(slot);
        if (given != null) {
            return given[0];
        }
        return Math.min(FIRST_HOUR * HOUR, 24 * HOUR - week.periods() * usualLength())
                + week.periodOf(slot) * usualLength();
    }

    /** Returns when a slot ends, in minutes after midnight. */
    public int end(int slot) {
        int[] given = times.get(slot);
        return given == null ? start(slot) + usualLength() : given[1];
    }

    /** Returns a slot's day and start, as in {@code Tue 14:00}. */
    public String slot(int slot) {
        return name(Kind.DAY, week.dayOf(slot)) + " " + clock(start(slot));
    }

    /** Returns minutes after midnight as in {@code 09:30}. */
    public static String clock(int minutes) {
        return (minutes < 10 * HOUR ? "0" : "") + minutes / HOUR + (minutes % HOUR < 10 ? ":0" : ":") + minutes % HOUR;
    }

    void copyTo(InstanceBuilder builder) {
        names.forEach((kind, given) -> builder.names.put(kind, new HashMap<>(given)));
        builder.times.putAll(times);
        builder.original = original;
    }

    private int usualLength() {
        return week.periods() > 24 ? HOUR / 2 : HOUR;
    }
}
