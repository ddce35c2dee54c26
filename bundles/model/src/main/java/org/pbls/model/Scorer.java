package org.pbls.model;

import java.util.Arrays;
import java.util.BitSet;

/** Scores one assignment from the rules alone. It is the reference that the incremental tables are checked against. */
final class Scorer {
    private final Instance instance;
    private final Assignment assignment;
    private int hard;
    private int unplaced;
    private int distance;
    private int lastSlot;
    private int consecutive;
    private int singleClass;

    Scorer(Instance instance, Assignment assignment) {
        this.instance = instance;
        this.assignment = assignment;
    }

    Score score() {
        scoreEvents();
        for (int[] events : instance.eventsOf) {
            scoreStudent(events);
        }
        for (int[] events : instance.exclusive) {
            int[] slots = Arrays.stream(events)
                    .map(assignment::slotOf)
                    .filter(slot -> slot != Assignment.UNPLACED)
                    .toArray();
            hard += slots.length - (int) Arrays.stream(slots).distinct().count();
        }
        Objective weights = instance.objective();
        int penalty = weights.lastSlot() * lastSlot
                + weights.consecutive() * consecutive
                + weights.singleClass() * singleClass;
        int moved = weights.earlier().map(this::movedSince).orElse(0);
        return new Score(
                hard,
                unplaced,
                distance,
                lastSlot,
                consecutive,
                singleClass,
                penalty,
                moved,
                moved * weights.stability());
    }

    private int movedSince(Assignment earlier) {
        int moved = 0;
        for (int event = 0; event < instance.events(); event++) {
            boolean inBoth =
                    earlier.slotOf(event) != Assignment.UNPLACED && assignment.slotOf(event) != Assignment.UNPLACED;
            moved += count(inBoth
                    && (earlier.slotOf(event) != assignment.slotOf(event)
                            || earlier.roomOf(event) != assignment.roomOf(event)));
        }
        return moved;
    }

    private void scoreEvents() {
        BitSet taken = new BitSet(instance.slots() * instance.rooms());
        for (int event = 0; event < instance.events(); event++) {
            int slot = assignment.slotOf(event);
            if (slot == Assignment.UNPLACED) {
                unplaced++;
                distance += instance.size(event);
                continue;
            }
            int room = assignment.roomOf(event);
            int place = slot * instance.rooms() + room;
            hard += count(taken.get(place)) + count(!instance.suits(event, room));
            hard += count(!instance.available(event, slot)) + count(!instance.roomOpen(room, slot));
            taken.set(place);
            for (int later : instance.successors[event]) {
                int laterSlot = assignment.slotOf(later);
                hard += count(laterSlot != Assignment.UNPLACED && laterSlot <= slot);
            }
        }
    }

    private void scoreStudent(int[] events) {
        // The student's week as 128 bits, one per slot.
        long low = 0;
        long high = 0;
        for (int event : events) {
            int slot = assignment.slotOf(event);
            if (slot >= Long.SIZE) {
                high |= 1L << slot;
            } else if (slot != Assignment.UNPLACED) {
                low |= 1L << slot;
            }
            hard += count(slot != Assignment.UNPLACED);
        }
        hard -= Long.bitCount(low) + Long.bitCount(high);

        int periods = instance.week().periods();
        for (int day = 0; day < instance.week().days(); day++) {
            int busy = (int) low & ((1 << periods) - 1);
            lastSlot += busy >>> (periods - 1);
            consecutive += Integer.bitCount(busy & busy >>> 1 & busy >>> 2);
            singleClass += count(Integer.bitCount(busy) == 1);
            low = low >>> periods | high << (Long.SIZE - periods);
            high >>>= periods;
        }
    }

    private static int count(boolean violated) {
        return violated ? 1 : 0;
    }
}
