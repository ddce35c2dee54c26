package org.pbls.rules.rooms;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Layout;
import org.pbls.model.Rooms;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the rooms beyond the first, or beyond a number. */
@Component
@Plugin(name = "same-room", description = "For events or people: one room, or value rooms, for all their classes")
public final class SameRoom implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        boolean ifBackToBack = use.has("if-back-to-back");
        int most = ifBackToBack ? 1 : use.value(1);
        if (most < 1) {
            throw use.refusal("takes a number of rooms as its value, 1 or more");
        }
        List<int[]> sets = new ArrayList<>(use.eventSets());
        if (use.saysWhom()) {
            use.people().forEach(person -> sets.add(person.events()));
        }
        CountedRooms counted = new CountedRooms(use, !sets.isEmpty());
        for (int[] set : sets) {
            int[] events = Arrays.stream(set).filter(instance::needsRoom).toArray();
            if (events.length > 1 && ifBackToBack) {
                terms.lasting().scope(events, now -> moves(instance, events, counted, now));
            } else if (events.length > most && instance.rooms() < Long.SIZE) {
                terms.lasting().roomScope(events, rooms -> Math.max(0, usedOfFew(events, counted, rooms) - most));
            } else if (events.length > most) {
                terms.lasting().roomScope(events, rooms -> Math.max(0, usedOfMany(events, counted, rooms) - most));
            }
        }
    }

    /** Counts the events that follow another at once, in a different room. */
    private static int moves(Instance instance, int[] events, CountedRooms counted, Layout now) {
        int moves = 0;
        for (int one : events) {
            int end = now.slotOf(one) + instance.length(one);
            for (int other : events) {
                moves += now.slotOf(other) == end
                                && now.dayOf(other) == now.dayOf(one)
                                && now.roomOf(other) != now.roomOf(one)
                                && counted.of(now.roomOf(one)) != UNPLACED
                                && counted.of(now.roomOf(other)) != UNPLACED
                        ? 1
                        : 0;
            }
        }
        return moves;
    }

    private static int usedOfFew(int[] events, CountedRooms counted, Rooms rooms) {
        long used = 0;
        for (int event : events) {
            used |= 1L << counted.of(rooms.roomOf(event));
        }
        // An event that is left out sets the highest bit.
        return Long.bitCount(used << 1);
    }

    private static int usedOfMany(int[] events, CountedRooms counted, Rooms rooms) {
        int used = 0;
        for (int i = 0; i < events.length; i++) {
            int room = counted.of(rooms.roomOf(events[i]));
            int first = 0;
            while (first < i && rooms.roomOf(events[first]) != room) {
                first++;
            }
            used += first == i && room != UNPLACED ? 1 : 0;
        }
        return used;
    }
}
