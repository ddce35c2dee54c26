package org.pbls.rules.rooms;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private Journeys(Instance instance, int[] events, Way way, CountedRooms counted, Change change) {
        this.way = way;
        this.counted = counted;
        this.instance = instance;
        this.events = events;
        this.change = change;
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
        for (int days = daysAway(now); days != 0; days &= days - 1) {
            cost += costOfDay(now, Integer.numberOfTrailingZeros(days));
        }
        return Math.max(0, cost - way.spared);
    }

    /** Returns, as bits, the days that have a class outside of the first building that is found. */
    private int daysAway(Layout now) {
        int home = UNPLACED;
        int days = 0;
        for (int event : events) {
            int building = buildingOf(now, event);
            home = home == UNPLACED ? building : home;
            days |= building == UNPLACED || building == home ? 0 : 1 << now.dayOf(event);
        }
        return days;
    }

    private int costOfDay(Layout now, int day) {
        int periods = instance.week().periods();
        int limit = (day + 1) * periods;
        int cost = 0;
        int changes = 0;
        int last = UNPLACED;
        int free = 0;
        int end = day * periods;
        for (int event = next(now, end, limit); event != UNPLACED; event = next(now, end, limit)) {
            int building = buildingOf(now, event);
            free += now.slotOf(event) - end;
            end = now.slotOf(event) + instance.length(event);
            if (building != UNPLACED) {
                cost += last == UNPLACED || last == building ? 0 : change.cost(++changes, free);
                last = building;
                free = 0;
            } else if (way.anyPeriod) {
                free += instance.length(event);
            }
        }
        return cost;
    }

    /** Returns the event that starts first from a slot on and before a limit, if there is one. */
    private int next(Layout now, int from, int limit) {
        int next = UNPLACED;
        int earliest = limit;
        for (int event : events) {
            int slot = now.slotOf(event);
            if (slot >= from && slot < earliest) {
                earliest = slot;
                next = event;
            }
        }
        return next;
    }

    private int buildingOf(Layout now, int event) {
        int room = counted.of(now.roomOf(event));
        return room == UNPLACED || way.rooms ? room : instance.building(room);
    }
}
