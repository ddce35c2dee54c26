package org.pbls.generator.internal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a university teaches one group in one way.
 *
 * @param name its name
 * @param year the year that it is for
 * @param group that year's own group, or one of its parts
 * @param room the least room that it needs
 * @param meetings how often it meets in a week
 * @param length the periods of each meeting
 */
record Course(String name, Year year, int group, RoomKind room, int meetings, int length) {
    /** Returns as many meetings that are easier to place: shorter, or else each a course of its own. */
    List<Course> eased() {
        return length > 1
                ? List.of(new Course(name, year, group, room, meetings, length - 1))
                : IntStream.rangeClosed(1, meetings)
                        .mapToObj(meeting -> new Course(name + "." + meeting, year, group, room, 1, 1))
                        .toList();
    }
}
