package org.pbls.ejection;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.api.kit.Density;
import org.pbls.api.kit.Places;
import org.pbls.api.kit.Twins;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * A depth-first search for a chain whose price is within the allowance. What only rules need has methods of its own:
 * written in line, it halves the speed of the compiled search on instances without rules.
 *
 * <p>It follows only steps that keep the running price within the allowance. As in Lin and Kernighan's gain criterion
 * that loses little, since an affordable cycle has some starting point from which every part is affordable, and it
 * leaves less than one branch per event. No slot is entered twice, so the view's tables hold for the whole chain. The
 * running price is an estimate where steps meet on one day; the model prices the finished chain exactly.
 */
final class ChainSearch {
    private static final int FORCED_TRIES = 8;

    /** Where rooms have a price: how often an event ejects the holder of its own room, rather than take another. */
    private static final double KEEPS_ITS_ROOM = 0.7;

    private final TimetableView timetable;
    private final RandomGenerator random;
    private final int maxDepth;
    private final int effort;
    private final int slots;
    private final int words;
    private final int[][] roomsFor;
    private final Twins twins;
    private final boolean ruled;

    /** Required rules are mostly about full days, where a step's price alone says little of the chain's, and takes long to learn. */
    private final boolean asksRules;

    private final boolean anyLong;

    private final boolean keepsRooms;

    /**
     * In a sparse instance the tables take an event for company of its own, and so make every step within its day look
     * like a gain. Nearly all are in fact free and useless, so they are left to the draws that price them exactly.
     */
    private final boolean sparse;

    /** The slots of each slot's day, at {@code slot * words + word}. */
    private final long[] sameDay;

    // The state of one draw.
    private final long[] entered;
    private final boolean[] inChain;
    private final int[] inTheWay;
    private boolean exact;
    private int first;
    private int home;
    private int effortLeft;
    private int rotation;

    ChainSearch(TimetableView timetable, RandomGenerator random, int[][] roomsFor, int maxDepth, int effort) {
        Instance instance = timetable.instance();
        this.timetable = timetable;
        this.random = random;
        this.roomsFor = roomsFor;
        this.maxDepth = maxDepth;
        this.effort = effort;
        slots = instance.slots();
        words = (slots + Long.SIZE - 1) / Long.SIZE;
        anyLong = Places.anyLong(instance);
        ruled = !instance.rules().isEmpty();
        asksRules = ruled && !Places.anyRequired(instance);
        keepsRooms = instance.chargesForRooms();
        twins = new Twins(instance);
        inChain = new boolean[instance.events()];
        inTheWay = new int[instance.events()];
        sparse = Density.sparse(instance);
        entered = new long[words];
        sameDay = new long[slots * words];
        for (int slot = 0; slot < slots; slot++) {
            for (int other = 0; other < slots; other++) {
                sameDay[slot * words + (other >> 6)] |=
                        timetable.dayOf(slot) == timetable.dayOf(other) ? 1L << other : 0;
            }
        }
    }

    /**
     * Describes a chain that starts with an event, or returns false and leaves the move empty.
     *
     * @param sameDayExactly whether to price steps within a day student by student. That is slow, but the tables
     *     overrate those steps, so that some are found only this way.
     */
    boolean find(int event, boolean sameDayExactly, Move move) {
        exact = sameDayExactly;
        first = event;
        home = timetable.slotOf(event);
        effortLeft = effort;
        rotation = random.nextInt(slots);
        setInChain(event, true);
        boolean found;
        if (home == NONE) {
            double budget = move.allowance() + timetable.absencePrice(event);
            boolean hopeless =
                    roomsFor[event].length == 0 && timetable.instance().needsRoom(event);
            found = !hopeless && (forceIn(event, budget, move) || place(event, budget, 1, move));
        } else {
            toggle(home);
            found = place(event, move.allowance() + timetable.penaltyAt(event, home), 1, move);
            toggle(home);
        }
        setInChain(event, false);
        return found;
    }

    /** Seeks a slot for an event that has been lifted, with so much of the allowance left to spend. */
    private boolean place(int event, double budget, int depth, Move move) {
        effortLeft--;
        double atMost = asksRules ? budget + timetable.ruleShare(event) : budget;
        for (int i = 0; i < words; i++) {
            // The order starts at a random slot, so that none is favoured.
            int word = words == 1 ? 0 : (i + (rotation >> 6)) % words;
            long candidates = Long.rotateRight(affordable(event, word, atMost), rotation);
            for (; candidates != 0; candidates &= candidates - 1) {
                int slot = word << 6 | ((Long.numberOfTrailingZeros(candidates) + rotation) & 63);
                double left = left(event, slot, budget);
                if (left >= 0 && enter(event, slot, left, depth, move)) {
                    move.toSlot(event, slot);
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns what is left of a budget once an event has gone to a slot, or any negative number. */
    private double left(int event, int slot, double budget) {
        return ruled ? leftUnderRules(event, slot, budget) : budget - penalty(event, slot);
    }

    private double leftUnderRules(int event, int slot, double budget) {
        return twins.alike(event, timetable.soleClash(event, slot))
                ? -1
                : budget - penalty(event, slot) - (asksRules ? timetable.ruleChange(event, slot) : 0);
    }

    /** Returns the promising slots that may be within the budget. Those of the event's own day need a closer look. */
    private long affordable(int event, int word, double budget) {
        long promising = timetable.promisingSlots(event, word) & ~entered[word];
        int own = timetable.slotOf(event);
        long ownDay = own == NONE ? 0 : promising & sameDay[own * words + word];
        long kept = exact ? ownDay : 0;
        promising &= sparse ? ~ownDay : -1L;
        long tooDear = (long) Math.floor(Math.min(budget, Integer.MAX_VALUE)) + 1;
        for (long rest = promising; rest != 0; rest &= rest - 1) {
            int penalty = timetable.penaltyAt(event, word << 6 | Long.numberOfTrailingZeros(rest));
            // The sign bit selects the slot: a branch here could not be predicted.
            kept |= Long.lowestOneBit(rest) & ((penalty - tooDear) >> 63);
        }
        return kept;
    }

    /** Finds a way to make space for an event in a slot, and adds the steps that do so. */
    private boolean enter(int event, int slot, double budget, int depth, Move move) {
        int clashing = timetable.soleClash(event, slot);
        if (keepsRooms && clashing == NONE && insistsOnItsRoom(event, slot)) {
            return eject(timetable.occupant(slot, timetable.roomOf(event)), slot, budget, depth, move);
        }
        if (timetable.hasRoom(event, slot, clashing)) {
            return clashing == NONE || eject(clashing, slot, budget, depth, move);
        }
        int holder = timetable.occupant(slot, roomsFor[event][random.nextInt(roomsFor[event].length)]);
        if (holder == NONE) {
            // The room is closed.
            return false;
        }
        return clashing == NONE
                ? eject(holder, slot, budget, depth, move)
                : ejectBoth(holder, clashing, slot, budget, depth, move);
    }

    /**
     * Tries to bring an unplaced event into a slot where two events clash with it. Where rooms are tight, many events
     * have no other way to reach a new slot.
     */
    private boolean forceIn(int event, double budget, Move move) {
        for (int tries = 0; tries < FORCED_TRIES; tries++) {
            int slot = random.nextInt(slots);
            if (timetable.clashes(event, slot) != 2 || !timetable.available(event, slot)) {
                continue;
            }
            double left = budget - timetable.penaltyAt(event, slot);
            if (left < 0) {
                continue;
            }
            timetable.listClashes(event, slot, inTheWay);
            int one = inTheWay[0];
            int other = inTheWay[1];
            boolean roomFound = timetable.hasRoom(event, slot, one) || timetable.hasRoom(event, slot, other);
            if (roomFound && ejectBoth(one, other, slot, left, 1, move)) {
                move.toSlot(event, slot);
                return true;
            }
        }
        return false;
    }

    /** Two events must leave a slot. The chain goes on with one of them, and the other is left out. */
    private boolean ejectBoth(int one, int other, int slot, double budget, int depth, Move move) {
        int dropped = random.nextBoolean() ? one : other;
        double left = budget + penaltyLeft(dropped, slot) - outPrice(dropped);
        if (left < 0 || isInChain(dropped)) {
            return false;
        }
        setInChain(dropped, true);
        boolean found = eject(dropped == one ? other : one, slot, left, depth, move);
        setInChain(dropped, false);
        if (found) {
            move.out(dropped);
        }
        return found;
    }

    /** Finds somewhere for an event that must leave its slot, and adds the steps that take it there. */
    private boolean eject(int ejected, int slot, double budget, int depth, Move move) {
        if (isInChain(ejected)) {
            return false;
        }
        double left = budget + penaltyLeft(ejected, slot);
        if (fitsHome(ejected, left)) {
            move.toSlot(ejected, home);
            return true;
        }
        if (depth < maxDepth && effortLeft > 0) {
            toggle(slot);
            setInChain(ejected, true);
            boolean placed = place(ejected, left, depth + 1, move);
            setInChain(ejected, false);
            toggle(slot);
            if (placed) {
                return true;
            }
        }
        if (timetable.absencePrice(ejected) > left || (asksRules && outPrice(ejected) > left)) {
            return false;
        }
        move.out(ejected);
        return true;
    }

    private boolean fitsHome(int event, double budget) {
        return home != NONE
                && (timetable.promisingSlots(event, home >> 6) >>> home & 1) != 0
                && (timetable.clashes(event, home) == 0 || timetable.soleClash(event, home) == first)
                && left(event, home, budget) >= 0
                && timetable.hasRoom(event, home, first);
    }

    private boolean insistsOnItsRoom(int event, int slot) {
        int room = timetable.roomOf(event);
        return room != NONE && timetable.occupant(slot, room) != NONE && random.nextDouble() < KEEPS_ITS_ROOM;
    }

    /** Returns what an event that is in the way in a slot costs where it is. */
    private int penaltyLeft(int event, int slot) {
        return timetable.penaltyAt(event, anyLong ? timetable.slotOf(event) : slot);
    }

    private double outPrice(int event) {
        return timetable.absencePrice(event) + (asksRules ? timetable.ruleChange(event, NONE) : 0);
    }

    private int penalty(int event, int slot) {
        return exact ? timetable.penaltyAfterMove(event, slot) : timetable.penaltyAt(event, slot);
    }

    private void toggle(int slot) {
        entered[slot >> 6] ^= 1L << slot;
    }

    /** No slot is entered twice, so only a long event can be in the way of two steps. */
    private void setInChain(int event, boolean member) {
        if (anyLong) {
            inChain[event] = member;
        }
    }

    private boolean isInChain(int event) {
        return anyLong && inChain[event];
    }
}
