package org.pbls.generator.internal;

import java.util.Arrays;
import java.util.Random;
import org.pbls.generator.Shape;
import org.pbls.model.Assignment;
import org.pbls.model.Week;

/** The hidden timetable: events spread evenly over all slots but each day's last, each with a popularity. */
final class Layout {
    private static final int PERIODS = Week.STANDARD.periods();

    private final int[] slots;
    private final int[] rooms;
    private final int[][] eventsIn = new int[Week.STANDARD.slots()][0];

    /** For each slot, the running sum of its events' popularity. */
    private final int[][] popularity = new int[Week.STANDARD.slots()][0];

    Layout(Shape shape, Random random) {
        slots = new int[shape.events()];
        rooms = new int[shape.events()];
        // Rooms differ in size, up to threefold, because their events differ in popularity.
        int[] roomScale = new int[shape.rooms()];
        Arrays.setAll(roomScale, room -> 10 + random.nextInt(21));
        // Shuffled, so that an event's number says nothing about its place.
        int[] events = shuffled(shape.events(), random);
        int next = 0;
        for (int index = 0; index < Shape.EVENTS_PER_ROOM; index++) {
            int slot = index / (PERIODS - 1) * PERIODS + index % (PERIODS - 1);
            int count = (shape.events() + Shape.EVENTS_PER_ROOM - 1 - index) / Shape.EVENTS_PER_ROOM;
            eventsIn[slot] = Arrays.copyOfRange(events, next, next + count);
            popularity[slot] = new int[count];
            next += count;
            int[] free = shuffled(shape.rooms(), random);
            int sum = 0;
            for (int i = 0; i < count; i++) {
                slots[eventsIn[slot][i]] = slot;
                rooms[eventsIn[slot][i]] = free[i];
                sum += roomScale[free[i]] * (6 + random.nextInt(5));
                popularity[slot][i] = sum;
            }
        }
    }

    Assignment timetable() {
        return Assignment.of(slots, rooms);
    }

    boolean isUsed(int slot) {
        return eventsIn[slot].length > 0;
    }

    /** Draws one of a used slot's events, in proportion to their popularity. */
    int drawEvent(int slot, Random random) {
        int[] sums = popularity[slot];
        int found = Arrays.binarySearch(sums, 1 + random.nextInt(sums[sums.length - 1]));
        return eventsIn[slot][found >= 0 ? found : -found - 1];
    }

    private static int[] shuffled(int count, Random random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
