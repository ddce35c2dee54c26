package org.pbls.threephase;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import org.pbls.model.Assignment;

/**
 * A timetable that may break hard constraints, with a count of the violations: pairs of events that clash and overlap,
 * share a room in a period, or are in the wrong order. Events are only ever in rooms that suit them and slots open to them.
 */
final class Draft {
    final Options options;
    final int[] slotOf;
    final int[] roomOf;

    private final int slots;
    private final int rooms;
    private final int[] lengths;

    /** At {@code event * slots + slot}. */
    private final int[] clashes;

    /** At {@code slot * rooms + room}. */
    private final int[] bookings;

    private int violations;

    Draft(Options options, Assignment start) {
        this.options = options;
        slots = options.instance.slots();
        rooms = options.instance.rooms();
        lengths = options.lengths;
        slotOf = new int[start.events()];
        roomOf = new int[start.events()];
        clashes = new int[start.events() * slots];
        bookings = new int[slots * rooms];
        // A closed room counts as booked.
        Arrays.setAll(bookings, place -> options.instance.roomOpen(place % rooms, place / rooms) ? 0 : 1);
        Arrays.fill(slotOf, NONE);
        Arrays.fill(roomOf, NONE);
        for (int event = 0; event < start.events(); event++) {
            place(event, start.slotOf(event), start.roomOf(event));
        }
    }

    int violations() {
        return violations;
    }

    /** Returns the violations that an event is part of. */
    int violationsOf(int event) {
        int slot = slotOf[event];
        return slot == NONE ? 0 : inSlot(event, slot) + inRoom(event, slot, roomOf[event]);
    }

    /** Returns the clashes and breaches of order that an event has, or would have, in a slot. */
    int inSlot(int event, int slot) {
        int count = clashes[event * slots + slot];
        for (int earlier : options.predecessors[event]) {
            count += slotOf[earlier] > slot ? 1 : 0;
        }
        for (int later : options.successors[event]) {
            count += slotOf[later] != NONE && slotOf[later] < slot ? 1 : 0;
        }
        return count;
    }

    /** Returns the other bookings that an event meets, or would meet, in a room from a slot on. */
    int inRoom(int event, int slot, int room) {
        if (room == NONE) {
            return 0;
        }
        int length = lengths[event];
        int count = bookings[slot * rooms + room];
        for (int held = slot + 1; held < slot + length; held++) {
            count += bookings[held * rooms + room];
        }
        return room == roomOf[event] ? count - Math.max(0, length - Math.abs(slot - slotOf[event])) : count;
    }

    /** Puts an event in a place, or takes it out with {@code NONE}. */
    void place(int event, int slot, int room) {
        violations -= violationsOf(event);
        book(event, -1);
        slotOf[event] = slot;
        roomOf[event] = room;
        book(event, 1);
        violations += violationsOf(event);
    }

    /** Tells whether two placed events of one length, which do not overlap, may each take the other's place. */
    boolean maySwap(int a, int b) {
        return lengths[a] == lengths[b]
                && Math.abs(slotOf[a] - slotOf[b]) >= lengths[a]
                && options.allows(a, slotOf[b], roomOf[b])
                && options.allows(b, slotOf[a], roomOf[a]);
    }

    void swap(int a, int b) {
        int slot = slotOf[a];
        int room = roomOf[a];
        place(a, slotOf[b], roomOf[b]);
        place(b, slot, room);
    }

    /** Returns the timetable without its violations, leaving out the events with the most of them first. Only clashing pins stay. */
    Assignment validPart() {
        Draft valid = new Draft(options, Assignment.of(slotOf, roomOf));
        int most = Arrays.stream(options.byDegree).map(this::violationsOf).max().orElse(0);
        for (int level = most; level > 0; level--) {
            // Low degree first: those tend to have the fewest students.
            for (int i = options.byDegree.length - 1; i >= 0; i--) {
                if (valid.violationsOf(options.byDegree[i]) >= level
                        && !options.instance.pin(options.byDegree[i]).fixesSlot()) {
                    valid.place(options.byDegree[i], NONE, NONE);
                }
            }
        }
        return Assignment.of(valid.slotOf, valid.roomOf);
    }

    private void book(int event, int change) {
        int slot = slotOf[event];
        if (slot == NONE) {
            return;
        }
        for (int held = slot; held < slot + lengths[event]; held++) {
            if (roomOf[event] != NONE) {
                bookings[held * rooms + roomOf[event]] += change;
            }
            for (int other : options.clashing[event]) {
                clashes[other * slots + held] += change;
            }
        }
        // A long event is also in the way from an earlier start. One that would run past its day is never asked about.
        for (int other : options.longClashing[event]) {
            for (int start = Math.max(0, slot - lengths[other] + 1); start < slot; start++) {
                clashes[other * slots + start] += change;
            }
        }
    }
}
