package org.pbls.rules.rooms;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.Layout;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Follows people from class to class, and charges for their changes of building. A class in no building is no change. */
final class Journeys {
    /** The cost of one change. */
    @FunctionalInterface
    interface Change {
        /** Takes which change of its day it is, from 1, and the free periods since the last building. */
        int cost(int number, int free);
    }

    /**
     * What counts.
     *
     * @param rooms whether each room is a building of its own
     * @param anyPeriod whether a class in no building is time to travel, like a free period
     * @param spared the points of a week that are free of charge
     */
    record Way(boolean rooms, boolean anyPeriod, int spared) {}

    private final int slots;
    private final int[] events;
    private final Change change;
    private final Way way;

    /** By room plus one: its building if it counts, and otherwise {@code UNPLACED}. */
    private final int[] buildings;

    /** The binary digits of the highest building. */
    private final int digits;

    /** By index in {@link #events}: its periods as bits, if it started in the first. */
    private final long[] spans;

    /** The slots of the whole days that fit in a word. */
    private final int stretch;

    /** The first slots of those days. */
    private final long mornings;

    /** By bit of such a word. */
    private final long[] earlierThatDay = new long[Long.SIZE];

    private Journeys(Instance instance, int[] events, Way way, int[] buildings, Change change) {
        this.way = way;
        this.buildings = buildings;
        this.events = events;
        this.change = change;
        slots = instance.slots();
        digits = Integer.SIZE
                - Integer.numberOfLeadingZeros(Arrays.stream(buildings).reduce(0, Math::max));
        spans = Arrays.stream(events)
                .mapToLong(event -> Integer.toUnsignedLong(Day.span(0, instance.length(event))))
                .toArray();
        int periods = instance.week().periods();
        stretch = Long.SIZE / periods * periods;
        mornings = IntStream.range(0, stretch / periods)
                .mapToLong(day -> 1L << (day * periods))
                .sum();
        Arrays.setAll(earlierThatDay, bit -> (1L << bit) - (1L << (bit - bit % periods)));
    }

    static void charge(Terms terms, Use use, Way way, Change change) {
        int buildings = way.rooms ? use.instance().rooms() : use.instance().buildings();
        if (buildings == 0 && !way.rooms) {
            throw use.refusal("needs buildings, and no room has one");
        }
        CountedRooms counted = new CountedRooms(use, !use.people().isEmpty());
        int[] buildingOf = IntStream.range(UNPLACED, use.instance().rooms())
                .map(counted::of)
                .map(room ->
                        room == UNPLACED || way.rooms ? room : use.instance().building(room))
                .toArray();
        // People with the same events are followed once.
        Map<List<Integer>, Integer> alike = new LinkedHashMap<>();
        use.people()
                .forEach(person ->
                        alike.merge(Arrays.stream(person.events()).boxed().toList(), 1, Integer::sum));
        alike.forEach((week, people) -> {
            int[] events = week.stream().mapToInt(Integer::intValue).toArray();
            if (events.length > 1 && buildings > 1) {
                terms.times(people)
                        .lasting()
                        .scope(events, new Journeys(use.instance(), events, way, buildingOf, change)::cost);
            }
        });
    }

    private int cost(Layout now) {
        int cost = 0;
        for (int first = 0; first < slots; first += stretch) {
            cost += costFrom(first, now);
        }
        return Math.max(0, cost - way.spared);
    }

    /**
     * Works on the slots of as many days as fit in a word, as bits. A change of building is a change in some binary digit of its number, and
     * one pass over the events serves three digits.
     */
    private int costFrom(int first, Layout now) {
        long busy = 0;
        long located = 0;
        long arrivals = 0;
        for (int lowest = 0; lowest < digits; lowest += 3) {
            long ones = 0;
            long twos = 0;
            long fours = 0;
            for (int i = 0; i < events.length; i++) {
                long taken = slotsOf(i, now.slotOf(events[i]) - first);
                int building = buildings[now.roomOf(events[i]) + 1];
                busy |= taken;
                taken &= ~building >> 31;
                located |= taken;
                ones |= taken & -(building >> lowest & 1);
                twos |= taken & -(building >> (lowest + 1) & 1);
                fours |= taken & -(building >> (lowest + 2) & 1);
            }
            arrivals |= changes(ones, located) | changes(twos, located) | changes(fours, located);
        }
        long firstOfTheirDays = mornings | ((mornings & ~located) + ~located);
        return costOfChanges(arrivals & ~firstOfTheirDays, located, way.anyPeriod ? 0 : busy);
    }

    /** Returns the located slots whose digit is not that of the one before. The carry of an addition takes a digit across a gap. */
    private static long changes(long digit, long located) {
        return (((digit << 1) + ~located) ^ digit) & located;
    }

    private int costOfChanges(long arrivals, long located, long unfree) {
        int cost = 0;
        for (long rest = arrivals; rest != 0; rest &= rest - 1) {
            long earlier = earlierThatDay[Long.numberOfTrailingZeros(rest)];
            long between = earlier & -(Long.highestOneBit(located & earlier) << 1);
            cost += change.cost(1 + Long.bitCount(arrivals & earlier), Long.bitCount(between & ~unfree));
        }
        return cost;
    }

    /** Returns the slots that an event takes, or none if its start is outside the word. A branch here could not be predicted. */
    private long slotsOf(int index, int start) {
        return (spans[index] << start) & ((~start & (start - stretch)) >> 31);
    }
}
