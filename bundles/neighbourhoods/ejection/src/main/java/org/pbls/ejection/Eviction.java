package org.pbls.ejection;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pbls.api.kit.Obstacles;
import org.pbls.api.kit.Places;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * Brings an unplaced event into the slot where that costs least, and leaves out all that are in its way. An event that meets three clashes
 * everywhere, or whose predecessors come too late, has no other way in, however dear its absence grows.
 */
final class Eviction {
    /** A slot is passed over if it has more clashes than this above the fewest. */
    private static final int MORE_CLASHES = 2;

    private final TimetableView timetable;
    private final Instance instance;
    private final RandomGenerator random;
    private final int[][] slotsFor;
    private final int[][] roomsFor;
    private final Obstacles obstacles;
    private final boolean anyPinned;

    Eviction(TimetableView timetable, RandomGenerator random, int[][] roomsFor) {
        this.timetable = timetable;
        this.random = random;
        this.roomsFor = roomsFor;
        instance = timetable.instance();
        slotsFor = Places.slotsByEvent(instance);
        obstacles = new Obstacles(timetable);
        anyPinned = IntStream.range(0, instance.events())
                .anyMatch(event -> instance.pin(event).fixesSlot());
    }

    /** Describes the move if it seems to be within the allowance, or returns false and leaves it empty. */
    boolean find(int event, Move move) {
        if (roomsFor[event].length == 0 && instance.needsRoom(event)) {
            return false;
        }
        int room = instance.needsRoom(event) ? roomsFor[event][random.nextInt(roomsFor[event].length)] : NONE;
        double least = Math.min(move.allowance() + timetable.absencePrice(event), Double.MAX_VALUE);
        int cheapest = NONE;
        // The slot with the fewest may be one that a pin shuts.
        int mostClashes = anyPinned ? instance.events() : fewestClashes(event) + MORE_CLASHES;
        for (int slot : slotsFor[event]) {
            if (timetable.clashes(event, slot) > mostClashes) {
                continue;
            }
            obstacles.start(event, slot);
            if (price(event, slot) <= least && addOthers(room)) {
                double price = price(event, slot);
                cheapest = price <= least ? slot : cheapest;
                least = Math.min(least, price);
            }
        }
        if (cheapest == NONE) {
            return false;
        }
        obstacles.start(event, cheapest);
        addOthers(room);
        obstacles.evict(move);
        return true;
    }

    private int fewestClashes(int event) {
        int fewest = instance.events();
        for (int slot : slotsFor[event]) {
            fewest = Math.min(fewest, timetable.clashes(event, slot));
        }
        return fewest;
    }

    private double price(int event, int slot) {
        double price = timetable.penaltyAt(event, slot);
        for (int i = 0; i < obstacles.count(); i++) {
            int other = obstacles.get(i);
            if (anyPinned && instance.pin(other).fixesSlot()) {
                return Double.POSITIVE_INFINITY;
            }
            price += timetable.absencePrice(other) - timetable.penaltyAt(other, timetable.slotOf(other));
        }
        return price;
    }

    /** Completes the obstacles. Returns false if the room is needed and closed. */
    private boolean addOthers(int room) {
        boolean housed = obstacles.freesARoom() || obstacles.addHolders(room);
        obstacles.addOutOfOrder();
        return housed;
    }
}
