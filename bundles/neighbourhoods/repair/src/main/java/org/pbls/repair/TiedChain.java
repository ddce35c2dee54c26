package org.pbls.repair;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pbls.api.kit.Places;
import org.pbls.api.kit.Twins;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * A Kempe chain in which an event also takes along those that are <em>tied</em> to it: a required rule is about both, and they
 * start together or follow each other. Two that must start together, or a double lesson, could otherwise move only through a breach.
 */
final class TiedChain {
    private static final int LONGEST = 30;

    /** Ties may be accidents, so some chains ignore them. */
    private static final double TIED = 0.6;

    /** Some chains also take along those on the same day, or at the same time of another. */
    private static final double LOOSELY = 0.1;

    /** A rule may tell like meetings apart, so this share of the chains that only exchange those is proposed. */
    private static final double TWINS = 0.05;

    private final TimetableView timetable;
    private final RandomGenerator random;
    private final Twins twins;
    private final int slots;
    private final int periods;
    private final int[] lengths;
    private final int[][] mates;
    private final int[] inTheWay;
    private final int[] members;

    /** By event: how far it goes, or 0 if it is not in the chain. */
    private final int[] shifts;

    private int size;

    TiedChain(TimetableView timetable, RandomGenerator random) {
        Instance instance = timetable.instance();
        this.timetable = timetable;
        this.random = random;
        twins = new Twins(instance);
        slots = instance.slots();
        periods = instance.week().periods();
        lengths = IntStream.range(0, instance.events()).map(instance::length).toArray();
        mates = Places.byEvent(instance, instance::timeMatesOf);
        inTheWay = new int[lengths.length];
        members = new int[lengths.length];
        shifts = new int[lengths.length];
    }

    /** Describes the chain that takes a placed event to another slot, or returns false. */
    boolean describe(int first, int to, Move move) {
        double ties = random.nextDouble();
        size = 0;
        join(first, to - timetable.slotOf(first));
        int next = 0;
        while (next < size && size <= LONGEST && follow(members[next], ties)) {
            next++;
        }
        boolean found = next == size && (!onlyTwins() || (mates[first].length > 0 && random.nextDouble() < TWINS));
        for (int i = 0; i < size; i++) {
            int event = members[i];
            if (found) {
                move.toSlot(event, timetable.slotOf(event) + shifts[event], timetable.roomOf(event));
            }
            shifts[event] = 0;
        }
        return found;
    }

    /** Tells whether each member would take the slot of one that is like it. */
    private boolean onlyTwins() {
        for (int i = 0; i < size; i++) {
            if (!replacesATwin(members[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean replacesATwin(int event) {
        for (int i = 0; i < size; i++) {
            if (twins.alike(event, members[i])
                    && timetable.slotOf(members[i]) == timetable.slotOf(event) + shifts[event]) {
                return true;
            }
        }
        return false;
    }

    /** Adds those that must move if an event does, and tells whether it can. */
    private boolean follow(int event, double ties) {
        int shift = shifts[event];
        int to = timetable.slotOf(event) + shift;
        if (to < 0 || to >= slots || !timetable.available(event, to)) {
            return false;
        }
        for (int i = 0; ties < TIED && i < mates[event].length; i++) {
            if (tied(event, mates[event][i], ties < LOOSELY)) {
                join(mates[event][i], shift);
            }
        }
        int count = timetable.listClashes(event, to, inTheWay);
        for (int i = 0; i < count; i++) {
            join(inTheWay[i], -shift);
        }
        int room = timetable.roomOf(event);
        if (room != NONE && timetable.freeRoom(event, to) == NONE) {
            joinHolders(event, to, room, -shift);
        }
        return true;
    }

    private boolean tied(int event, int mate, boolean loosely) {
        int slot = timetable.slotOf(event);
        int other = timetable.slotOf(mate);
        if (other == NONE) {
            return false;
        }
        if (timetable.dayOf(slot) != timetable.dayOf(other)) {
            return loosely && (slot - other) % periods == 0;
        }
        return loosely || slot == other || slot + lengths[event] == other || other + lengths[mate] == slot;
    }

    /** With no room free, whoever holds the event's own takes its place, unless a room that suits it is being left already. */
    private void joinHolders(int event, int to, int room, int shift) {
        for (int i = 0; i < size && lengths[event] == 1; i++) {
            int leaving = members[i];
            if (timetable.slotOf(leaving) == to
                    && timetable.roomOf(leaving) != NONE
                    && timetable.instance().suits(event, timetable.roomOf(leaving))) {
                return;
            }
        }
        for (int slot = to; slot < to + lengths[event]; slot++) {
            int holder = timetable.occupant(slot, room);
            if (holder != NONE) {
                join(holder, shift);
            }
        }
    }

    private void join(int event, int shift) {
        if (shifts[event] == 0) {
            shifts[event] = shift;
            members[size++] = event;
        }
    }
}
