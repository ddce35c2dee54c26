package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/**
 * What would come of putting an event into a slot, with every other event kept in its own.
 *
 * @param slot the slot
 * @param obstacle what stands in the way; FREE if nothing
 * @param detail puts the obstacle into words, which takes too long to do for every slot of every event
 * @param blockers the events that would have to make way
 */
record Prospect(int slot, Obstacle obstacle, Supplier<String> detail, List<Integer> blockers) {
    enum Obstacle {
        FREE("nothing is in its way"),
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
        int[] buffer = new int[timetable.instance().events()];
        return Wording.slots(timetable.instance())
                .filter(slot -> slot != timetable.slotOf(event))
                .mapToObj(slot -> of(timetable, event, slot, NONE, buffer))
                .toList();
    }

    /**
     * Returns the prospect of one slot.
     *
     * @param room the room that it must be, or none if any will do and others may change theirs
     * @param buffer has space for all events
     */
    static Prospect of(Timetable timetable, int event, int slot, int room, int[] buffer) {
        Instance instance = timetable.instance();
        if (room != NONE && !instance.suits(event, room)) {
            return new Prospect(
                    slot,
                    Obstacle.UNAVAILABLE,
                    () -> instance.needsRoom(event)
                            ? Wording.room(instance, room) + " " + HopelessEvents.misfit(instance, event, room)
                            : "it needs no room",
                    List.of());
        }
        if (!timetable.available(event, slot)) {
            return new Prospect(
                    slot,
                    Obstacle.UNAVAILABLE,
                    () -> instance.available(event, slot)
                            ? "no suitable room is available"
                            : Barrier.of(instance, event, slot),
                    List.of());
        }
        List<Integer> clashing = Arrays.stream(buffer, 0, timetable.listClashes(event, slot, buffer))
                .sorted()
                .boxed()
                .toList();
        if (!clashing.isEmpty()) {
            return new Prospect(slot, Obstacle.CLASH, () -> clashes(instance, event, clashing), clashing);
        }
        if (!timetable.inOrder(event, slot)) {
            IntStream others = IntStream.concat(
                    Arrays.stream(instance.predecessorsOf(event)).filter(earlier -> timetable.slotOf(earlier) > slot),
                    Arrays.stream(instance.successorsOf(event))
                            .filter(later -> timetable.slotOf(later) != NONE && timetable.slotOf(later) < slot));
            return blocked(instance, slot, Obstacle.ORDER, "out of order with ", others);
        }
        return room == NONE ? inAnyRoom(timetable, event, slot) : inRoom(timetable, event, slot, room);
    }

    private static Prospect inAnyRoom(Timetable timetable, int event, int slot) {
        Instance instance = timetable.instance();
        Move move = new Move().toSlot(event, slot);
        if (Double.isInfinite(timetable.price(move))) {
            IntStream holders = holders(timetable, event, slot, instance.roomsFor(event));
            return blocked(instance, slot, Obstacle.ROOMS, "its rooms are taken by ", holders);
        }
        return new Prospect(
                slot,
                Obstacle.FREE,
                () -> Trial.of(timetable, move).orElseThrow().room(instance, event),
                List.of());
    }

    private static Prospect inRoom(Timetable timetable, int event, int slot, int room) {
        Instance instance = timetable.instance();
        String name = Wording.room(instance, room);
        if (!Periods.held(instance, event, slot).allMatch(held -> instance.roomOpen(room, held))) {
            return new Prospect(slot, Obstacle.UNAVAILABLE, () -> name + " is unavailable", List.of());
        }
        Prospect taken =
                blocked(instance, slot, Obstacle.ROOMS, name + " is taken by ", holders(timetable, event, slot, room));
        return taken.blockers.isEmpty() ? new Prospect(slot, Obstacle.FREE, () -> name, List.of()) : taken;
    }

    private static IntStream holders(Timetable timetable, int event, int slot, int... rooms) {
        return Periods.held(timetable.instance(), event, slot)
                .flatMap(held -> Arrays.stream(rooms).map(room -> timetable.occupant(held, room)))
                .filter(holder -> holder != NONE && holder != event)
                .distinct()
                .sorted();
    }

    private static Prospect blocked(Instance instance, int slot, Obstacle obstacle, String words, IntStream others) {
        List<Integer> blockers = others.boxed().toList();
        return new Prospect(
                slot,
                obstacle,
                () -> words + Wording.events(instance, blockers.stream().mapToInt(Integer::intValue)),
                blockers);
    }

    private static String clashes(Instance instance, int event, List<Integer> others) {
        return "clashes with "
                + Wording.some(others.stream()
                        .map(other ->
                                instance.labels().event(other) + " (" + Wording.link(instance, event, other) + ")")
                        .toList());
    }
}
