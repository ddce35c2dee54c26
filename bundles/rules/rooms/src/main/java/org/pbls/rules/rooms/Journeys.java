package org.pbls.rules.rooms;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private final Instance instance;
    private final int[] events;
    private final Change change;
    private final Way way;
    private final CountedRooms counted;

    /** The slots of the whole days that fit in a word. */
    private final int stretch;

    /** By bit of such a word. */
    private final long[] earlierThatDay = new long[Long.SIZE];

    private Journeys(Instance instance, int[] events, Way way, CountedRooms counted, Change change) {
        this.way = way;
        this.counted = counted;
        this.instance = instance;
        this.events = events;
        this.change = change;
        int periods = instance.week().periods();
        stretch = Long.SIZE / periods * periods;
        Arrays.setAll(earlierThatDay, bit -> (1L << bit) - (1L << (bit - bit % periods)));
    }

    static void charge(Terms terms, Use use, Way way, Change change) {
        int buildings = way.rooms ? use.instance().rooms() : use.instance().buildings();
        if (buildings == 0 && !way.rooms) {
            throw use.refusal("needs buildings, and no room has one");
        }
        CountedRooms counted = new CountedRooms(use, !use.people().isEmpty());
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
                        .scope(events, new Journeys(use.instance(), events, way, counted, change)::cost);
            }
        });
    }

    private int cost(Layout now) {
        int cost = 0;
        for (int first = 0; first < instance.slots(); first += stretch) {
            cost += costFrom(first, now);
        }
        return Math.max(0, cost - way.spared);
    }

    /** Works on the slots of as many days as fit in a word, as bits, with one pass over the events for each building. */
    private int costFrom(int first, Layout now) {
        long busy = 0;
        long located = 0;
        int building = UNPLACED;
        boolean several = false;
        for (int event : events) {
            long taken = slotsOf(event, first, now);
            int own = taken == 0 ? UNPLACED : buildingOf(now, event);
            busy |= taken;
            if (own != UNPLACED) {
                located |= taken;
                several |= building != UNPLACED && own != building;
                building = own;
            }
        }
        return several ? costOfChanges(arrivals(first, building, located, now), located, way.anyPeriod ? 0 : busy) : 0;
    }

    /** Returns the slots in which a class starts in another building than the one before it that day. */
    private long arrivals(int first, int someBuilding, long located, Layout now) {
        long arrivals = 0;
        long done = 0;
        for (int building = someBuilding; building != UNPLACED; ) {
            long here = 0;
            int next = UNPLACED;
            for (int event : events) {
                long taken = slotsOf(event, first, now) & ~done;
                int own = taken == 0 ? UNPLACED : buildingOf(now, event);
                here |= own == building ? taken : 0;
                next = own == building || own == UNPLACED ? next : own;
            }
            for (long starts = here & ~(here << 1); starts != 0; starts &= starts - 1) {
                long before = Long.highestOneBit(located & earlierThatDay[Long.numberOfTrailingZeros(starts)]);
                arrivals |= (before & ~here) == 0 ? 0 : Long.lowestOneBit(starts);
            }
            done |= here;
            building = next;
        }
        return arrivals;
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

    private long slotsOf(int event, int first, Layout now) {
        int start = now.slotOf(event) - first;
        return start < 0 || start >= stretch ? 0 : Integer.toUnsignedLong(Day.span(0, instance.length(event))) << start;
    }

    private int buildingOf(Layout now, int event) {
        int room = counted.of(now.roomOf(event));
        return room == UNPLACED || way.rooms ? room : instance.building(room);
    }
}
