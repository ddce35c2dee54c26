package org.pbls.threephase;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import org.pbls.model.Assignment;

/**
 * A timetable that may break hard constraints, with a count of the violations: pairs of events that clash in a slot,
 * share a place, or are in the wrong order. Events are only ever in rooms that suit them and slots open to them.
 */
final class Draft {
    final Options options;
    final int[] slotOf;
    final int[] roomOf;

    private final int slots;
    private final int rooms;

    /** At {@code event * slots + slot}. */
    private final int[] clashes;

    /** At {@code slot * rooms + room}. */
    private final int[] bookings;

    private int violations;

    Draft(Options options, Assignment start) {
        this.options = options;
        slots = options.instance.slots();
        rooms = options.instance.rooms();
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
        return slot == NONE ? 0 : inSlot(event, slot) + bookings(slot, roomOf[event]) - 1;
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

    int bookings(int slot, int room) {
        return bookings[slot * rooms + room];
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

    /** Tells whether two placed events in different slots may each take the other's place. */
    boolean maySwap(int a, int b) {
        return slotOf[a] != slotOf[b]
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
        if (slot != NONE) {
            bookings[slot * rooms + roomOf[event]] += change;
            for (int other : options.clashing[event]) {
                clashes[other * slots + slot] += change;
            }
        }
    }
}
