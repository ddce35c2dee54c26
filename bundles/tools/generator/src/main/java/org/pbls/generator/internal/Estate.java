package org.pbls.generator.internal;

import static org.pbls.generator.internal.Diary.WEEK;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;

/** A university's rooms: as many of each kind as its courses keep busy, and another whenever a class finds none. */
final class Estate {
    /** Of a room's 40 periods, how many are planned to be used. */
    private static final int PLANNED_PERIODS = 31;

    private static final int ROOMS_OF_A_BUILDING = 24;

    /** One room in so many is closed for half a day. */
    private static final int CLOSED_ONE_IN = 8;

    private final List<RoomKind> kinds = new ArrayList<>();
    private final List<Diary> diaries = new ArrayList<>();
    private final Map<RoomKind, List<Integer>> byKind = new LinkedHashMap<>();

    Estate(List<Course> courses, Random random) {
        Map<RoomKind, Integer> periods = new LinkedHashMap<>();
        courses.forEach(course -> periods.merge(course.room(), course.meetings() * course.length(), Integer::sum));
        periods.forEach((kind, total) -> IntStream.range(0, total / PLANNED_PERIODS)
                .forEach(i -> open(
                        kind, random.nextInt(CLOSED_ONE_IN) > 0 ? 0 : Diary.halfDay(random.nextInt(2 * WEEK.days())))));
    }

    int rooms() {
        return kinds.size();
    }

    /** Returns the starts at which some room is free for a meeting of a course. */
    long starts(Course course) {
        long starts = 0;
        for (int room : byKind.getOrDefault(course.room(), List.of())) {
            starts |= diaries.get(room).starts(course.length());
        }
        return starts;
    }

    /** Returns the room that it has booked. */
    int book(Course course, int start) {
        int room = byKind.getOrDefault(course.room(), List.of()).stream()
                .filter(each -> (diaries.get(each).starts(course.length()) >>> start & 1) != 0)
                .findFirst()
                .orElseGet(() -> open(course.room(), 0));
        diaries.get(room).book(start, course.length());
        return room;
    }

    /** Deals the rooms out to buildings, so that each has some of every kind. */
    void describeTo(InstanceBuilder builder) {
        int buildings = Math.max(2, rooms() / ROOMS_OF_A_BUILDING);
        for (int room = 0; room < rooms(); room++) {
            int building = room % buildings;
            builder.capacity(room, kinds.get(room).seats())
                    .offer(room, kinds.get(room).type().feature)
                    .building(room, building)
                    .name(Labels.Kind.BUILDING, building, "B" + (building + 1))
                    .name(Labels.Kind.ROOM, room, "B" + (building + 1) + "-" + (101 + room / buildings));
            for (int slot : Diary.slots(diaries.get(room).away)) {
                builder.close(room, slot);
            }
        }
        for (RoomKind.Type type : RoomKind.Type.values()) {
            builder.name(Labels.Kind.FEATURE, type.feature, type.name().toLowerCase(Locale.ROOT));
        }
    }

    private int open(RoomKind kind, long closed) {
        byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(rooms());
        kinds.add(kind);
        diaries.add(new Diary(closed, WEEK.periods(), WEEK.days()));
        return rooms() - 1;
    }
}
