package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Timetable;

/**
 * What would come of putting an event into a slot, with every other event kept in its own.
 *
 * @param slot the slot
 * @param obstacle what stands in the way; FREE if nothing
 * @param detail the obstacle in words, or else the room
 * @param blockers the events that would have to make way
 * @param change what a free slot would add to the penalty
 */
record Prospect(int slot, Obstacle obstacle, String detail, List<Integer> blockers, int change) {
    enum Obstacle {
        FREE("it could go there"),
        UNAVAILABLE("unavailable to it"),
        CLASH("a clash"),
        ORDER("out of order"),
        ROOMS("no suitable room is free");

        final String words;

        Obstacle(String words) {
            this.words = words;
        }
    }

    /** Returns the prospect of each slot of the week but the event's own. */
    static List<Prospect> of(Timetable timetable, int event) {
        return Wording.slots(timetable.instance())
                .filter(slot -> slot != timetable.slotOf(event))
                .mapToObj(slot -> of(timetable, event, slot))
                .toList();
    }

    private static Prospect of(Timetable timetable, int event, int slot) {
        Instance instance = timetable.instance();
        if (!timetable.available(event, slot) || instance.roomsFor(event).length == 0) {
            String barrier = Wording.barrier(instance, event, slot);
            return new Prospect(
                    slot,
                    Obstacle.UNAVAILABLE,
                    barrier.isEmpty() ? "no suitable room is available" : barrier,
                    List.of(),
                    0);
        }
        List<Integer> clashing = inSlot(timetable, slot)
                .filter(other -> timetable.clash(event, other))
                .boxed()
                .toList();
        if (!clashing.isEmpty()) {
            List<String> reasons = clashing.stream()
                    .map(other -> instance.labels().event(other) + " (" + Wording.link(instance, event, other) + ")")
                    .toList();
            return new Prospect(slot, Obstacle.CLASH, "clashes with " + Wording.some(reasons), clashing, 0);
        }
        if (!timetable.inOrder(event, slot)) {
            List<Integer> others = IntStream.concat(
                            Arrays.stream(instance.predecessorsOf(event))
                                    .filter(earlier -> timetable.slotOf(earlier) > slot),
                            Arrays.stream(instance.successorsOf(event))
                                    .filter(later -> timetable.slotOf(later) != NONE && timetable.slotOf(later) < slot))
                    .boxed()
                    .toList();
            return new Prospect(
                    slot,
                    Obstacle.ORDER,
                    "out of order with "
                            + Wording.events(instance, others.stream().mapToInt(Integer::intValue)),
                    others,
                    0);
        }
        if (!timetable.hasRoom(event, slot, NONE)) {
            int[] holders = inSlot(timetable, slot)
                    .filter(other -> instance.suits(event, timetable.roomOf(other)))
                    .toArray();
            return new Prospect(
                    slot,
                    Obstacle.ROOMS,
                    "its rooms are taken by " + Wording.events(instance, Arrays.stream(holders)),
                    Arrays.stream(holders).boxed().toList(),
                    0);
        }
        int room = timetable.freeRoom(event, slot);
        String where = room == NONE ? "if others change rooms" : Wording.room(instance, room);
        return new Prospect(
                slot,
                Obstacle.FREE,
                where,
                List.of(),
                timetable.penaltyAfterMove(event, slot) - timetable.penaltyOf(event));
    }

    private static IntStream inSlot(Timetable timetable, int slot) {
        return IntStream.range(0, timetable.countIn(slot))
                .map(index -> timetable.eventIn(slot, index))
                .sorted();
    }
}
