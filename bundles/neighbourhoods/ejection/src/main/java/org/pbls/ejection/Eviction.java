package org.pbls.ejection;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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
    private final int[][] predecessors;
    private final int[][] successors;
    private final int[] inTheWay;
    private final boolean anyPinned;
    private int count;

    Eviction(TimetableView timetable, RandomGenerator random) {
        this.timetable = timetable;
        this.random = random;
        instance = timetable.instance();
        slotsFor = Places.slotsByEvent(instance);
        roomsFor = Places.byEvent(instance, instance::roomsFor);
        predecessors = Places.byEvent(instance, instance::predecessorsOf);
        successors = Places.byEvent(instance, instance::successorsOf);
        inTheWay = new int[instance.events()];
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
        int mostClashes = anyPinned ? inTheWay.length : fewestClashes(event) + MORE_CLASHES;
        for (int slot : slotsFor[event]) {
            if (timetable.clashes(event, slot) > mostClashes) {
                continue;
            }
            count = timetable.listClashes(event, slot, inTheWay);
            if (price(event, slot) <= least && addOthers(event, slot, room)) {
                double price = price(event, slot);
                cheapest = price <= least ? slot : cheapest;
                least = Math.min(least, price);
            }
        }
        if (cheapest == NONE) {
            return false;
        }
        count = timetable.listClashes(event, cheapest, inTheWay);
        addOthers(event, cheapest, room);
        move.toSlot(event, cheapest);
        for (int i = 0; i < count; i++) {
            move.out(inTheWay[i]);
        }
        return true;
    }

    private int fewestClashes(int event) {
        int fewest = inTheWay.length;
        for (int slot : slotsFor[event]) {
            fewest = Math.min(fewest, timetable.clashes(event, slot));
        }
        return fewest;
    }

    private double price(int event, int slot) {
        double price = timetable.penaltyAt(event, slot);
        for (int i = 0; i < count; i++) {
            int other = inTheWay[i];
            if (anyPinned && instance.pin(other).fixesSlot()) {
                return Double.POSITIVE_INFINITY;
            }
            price += timetable.absencePrice(other) - timetable.penaltyAt(other, timetable.slotOf(other));
        }
        return price;
    }

    /**
     * Adds to those that clash: the holders of a room if none is to be had, and those that would be out of order. Returns false if that room
     * is needed and closed.
     */
    private boolean addOthers(int event, int slot, int room) {
        boolean roomFound = count == 0 && timetable.hasRoom(event, slot, NONE);
        for (int i = 0; i < count && !roomFound; i++) {
            roomFound = timetable.hasRoom(event, slot, inTheWay[i]);
        }
        for (int held = slot; !roomFound && held < slot + instance.length(event); held++) {
            if (!instance.roomOpen(room, held)) {
                return false;
            }
            add(timetable.occupant(held, room));
        }
        for (int earlier : predecessors[event]) {
            add(timetable.slotOf(earlier) >= slot ? earlier : NONE);
        }
        for (int later : successors[event]) {
            add(timetable.slotOf(later) != NONE && timetable.slotOf(later) <= slot ? later : NONE);
        }
        return true;
    }

    private void add(int event) {
        for (int i = 0; i < count; i++) {
            if (inTheWay[i] == event) {
                return;
            }
        }
        if (event != NONE) {
            inTheWay[count++] = event;
        }
    }
}
