package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A timetable under search: it prices moves incrementally and applies those that keep the hard constraints. No call can
 * make it break one. It starts with every event left out.
 *
 * <p>The solver owns one per search thread and shows components only a {@link TimetableView} of it. A neighbourhood
 * that must play a long move through step by step can make a scratch timetable of its own.
 *
 * <p>Confined to one thread. Pricing and applying do not allocate.
 */
public final class Timetable implements TimetableView {
    // The fields of cost(). The limits in Instance keep each one from spilling into the next.
    private static final long UNPLACED_COST = 1L << 26;
    private static final long DISTANCE_COST = 1L << 41;

    private final Instance instance;
    private final ClashGraph graph;
    private final int[] dayOf;
    private final SlotLists lists;
    private final int[] slotOf;
    private final ClashTable clashes;
    private final RoomMatching rooms;
    private final StudentDays days;
    private final SlotRules rules;
    private final Pricing pricing;
    private final ShortMoves shortMoves;
    /** Null unless moving an event is charged for. */
    private final @Nullable HomeRooms homes;

    /** The charge for an event that is in its earlier slot but another room, and the number of those. */
    private final int strayCharge;

    private int strays;

    private final double[] absencePrices;
    private long absenceCost;
    private long version;
    private boolean asserting;

    /** Creates an empty timetable. The first one of an instance also builds the tables that they all share. */
    public Timetable(Instance instance) {
        this(instance, true);
    }

    /**
     * Creates an empty timetable that keeps only the hard constraints, and so takes moves several times as fast. Every
     * penalty that it reports is 0, and assert mode must stay off.
     */
    public static Timetable withoutPenalty(Instance instance) {
        return new Timetable(instance, false);
    }

    private Timetable(Instance instance, boolean withPenalty) {
        SearchTables tables = instance.tables();
        this.instance = instance;
        graph = tables.graph;
        dayOf = tables.dayOf;
        lists = new SlotLists(instance);
        slotOf = lists.slotOf;
        clashes = new ClashTable(instance, graph);
        rooms = new RoomMatching(instance, tables);
        days = new StudentDays(instance, tables, withPenalty);
        Objective objective = instance.objective();
        homes = objective.stability() == 0
                ? null
                : new HomeRooms(instance, objective.earlier().orElseThrow(), rooms, slotOf);
        strayCharge = withPenalty ? objective.stability() : 0;
        rules = new SlotRules(instance, tables, clashes, lists);
        pricing = new Pricing(days, slotOf, dayOf);
        shortMoves = new ShortMoves(instance, slotOf, clashes, rules, days);
        absencePrices = new double[instance.events()];
        resetAbsencePrices();
        for (int event = 0; event < instance.events(); event++) {
            absenceCost += absenceCost(event);
        }
    }

    /** Turns assert mode on or off. In it, each change is re-scored from scratch; a mismatch throws. It is slow. */
    public void setAsserting(boolean on) {
        asserting = on;
    }

    /** Sets what {@link #price} charges for leaving an event out, in penalty points. */
    public void setAbsencePrice(int event, double price) {
        absencePrices[event] = price;
    }

    /** Makes leaving an event out dearer than any penalty, so that prices agree with {@link #cost}. */
    public void resetAbsencePrices() {
        Arrays.setAll(absencePrices, this::absenceCost);
    }

    /**
     * Returns what a move adds to the penalty, plus the absence prices of the events that it leaves out, minus those of
     * the events that it brings in; or infinity if it would break a hard constraint.
     *
     * @throws MalformedMoveException if the move means nothing
     */
    public double price(Move move) {
        double price = priceOfSlots(move);
        if (price == Double.POSITIVE_INFINITY) {
            return price;
        }
        int moreStrays = arrangeRooms(move);
        rooms.rollBack();
        return moreStrays == HomeRooms.NO_ROOMS ? Double.POSITIVE_INFINITY : price + strayCharge * moreStrays;
    }

    /**
     * Like {@link #price}, but faster, as it takes for granted that rooms can be found. Where moving an event
     * is charged for, rooms have a price, and the two are the same.
     *
     * @throws MalformedMoveException if the move means nothing
     */
    public double priceBeforeRooms(Move move) {
        return homes == null ? priceOfSlots(move) : price(move);
    }

    private double priceOfSlots(Move move) {
        int change = shortMoves.penaltyChange(move);
        if (change != ShortMoves.NOT_SHORT) {
            return change == ShortMoves.INFEASIBLE ? Double.POSITIVE_INFINITY : change;
        }
        return rules.allow(move) ? priceOfAllowed(move) : Double.POSITIVE_INFINITY;
    }

    /**
     * Makes a move.
     *
     * @return false, with nothing changed, if it would break a hard constraint
     * @throws MalformedMoveException if the move means nothing
     */
    public boolean apply(Move move) {
        if (!rules.allow(move)) {
            return false;
        }
        int moreStrays = arrangeRooms(move);
        if (moreStrays == HomeRooms.NO_ROOMS) {
            rooms.rollBack();
            return false;
        }
        strays += moreStrays;
        int expected = asserting ? penalty() + penaltyChange(move) : 0;
        rooms.commit(move);
        for (int step = 0; step < move.size; step++) {
            relocate(move.events[step], move.slot(step));
        }
        version++;
        if (asserting) {
            Audit.check(this, expected, "the move " + move);
        }
        return true;
    }

    /** Replaces the timetable. An event whose place would break a hard constraint is left out. */
    public void load(Assignment assignment) {
        assignment.requireShapeOf(instance);
        load(assignment.slots, assignment.rooms);
    }

    /**
     * Like {@link #load(Assignment)}, from a slot and a room for each event, all in range or {@link #NONE}. Only the
     * events that differ cost much time.
     */
    public void load(int[] newSlots, int[] newRooms) {
        for (int event = 0; event < slotOf.length; event++) {
            if (slotOf[event] != newSlots[event]) {
                rooms.release(event, slotOf[event]);
                relocate(event, NONE);
            } else if (roomOf(event) != newRooms[event]) {
                rooms.release(event, slotOf[event]);
            }
        }
        for (int event = 0; event < slotOf.length; event++) {
            if (newSlots[event] != NONE && roomOf(event) == NONE) {
                settle(event, newSlots[event], newRooms[event]);
            }
        }
        strays = homes == null ? 0 : homes.strays();
        version++;
        if (asserting) {
            Audit.check(this, penalty(), "loading a timetable");
        }
    }

    /** Copies each event's slot and room into arrays, from which {@link #load(int[], int[])} can restore them. */
    public void saveTo(int[] savedSlots, int[] savedRooms) {
        System.arraycopy(slotOf, 0, savedSlots, 0, slotOf.length);
        System.arraycopy(rooms.roomOf, 0, savedRooms, 0, slotOf.length);
    }

    /** Finds rooms on trial, and returns the change in strays or {@link HomeRooms#NO_ROOMS}. */
    private int arrangeRooms(Move move) {
        if (homes != null) {
            return homes.arrange(move);
        }
        return rooms.arrange(move, slotOf) ? 0 : HomeRooms.NO_ROOMS;
    }

    private void settle(int event, int slot, int room) {
        boolean fits = room != NONE
                && rooms.canTake(event, slot, room)
                && available(event, slot)
                && clashes(event, slot) == 0
                && inOrder(event, slot);
        if (fits) {
            rooms.take(event, slot, room);
        }
        relocate(event, fits ? slot : NONE);
    }

    private int penaltyChange(Move allowed) {
        int change = shortMoves.penaltyChange(allowed);
        return change == ShortMoves.NOT_SHORT ? pricing.penaltyChange(allowed) : change;
    }

    private double priceOfAllowed(Move move) {
        double absences = 0;
        for (int step = 0; step < move.size; step++) {
            int event = move.events[step];
            if (slotOf[event] == NONE) {
                absences -= absencePrices[event];
            }
            if (move.slots[step] == Move.OUT) {
                absences += absencePrices[event];
            }
        }
        return absences + pricing.penaltyChange(move);
    }

    private void relocate(int event, int to) {
        int from = slotOf[event];
        if (from == to) {
            return;
        }
        if (from == NONE) {
            absenceCost -= absenceCost(event);
        } else {
            clashes.remove(event, from);
        }
        if (to == NONE) {
            absenceCost += absenceCost(event);
        } else {
            clashes.add(event, to);
        }
        days.move(event, from, to);
        lists.move(event, to);
    }

    private long absenceCost(int event) {
        return instance.size(event) * DISTANCE_COST + UNPLACED_COST;
    }

    /** Returns what {@link #cost} is for a timetable with the given score. */
    public static long costOf(Score score) {
        return score.distanceToFeasibility() * DISTANCE_COST + score.unplaced() * UNPLACED_COST + score.total();
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public int dayOf(int slot) {
        return dayOf[slot];
    }

    @Override
    public int slotOf(int event) {
        return slotOf[event];
    }

    @Override
    public int roomOf(int event) {
        return rooms.roomOf[event];
    }

    @Override
    public int occupant(int slot, int room) {
        return rooms.occupant(slot, room);
    }

    @Override
    public int countIn(int slot) {
        return lists.count(slot);
    }

    @Override
    public int eventIn(int slot, int index) {
        return lists.get(slot, index);
    }

    @Override
    public int unplaced() {
        return lists.count(NONE);
    }

    @Override
    public int unplacedEvent(int index) {
        return lists.get(NONE, index);
    }

    @Override
    public boolean clash(int event, int other) {
        return graph.clash(event, other);
    }

    @Override
    public int clashes(int event, int slot) {
        return clashes.count(event, slot);
    }

    @Override
    public int soleClash(int event, int slot) {
        return clashes.sole(event, slot);
    }

    @Override
    public boolean available(int event, int slot) {
        return rules.available(event, slot);
    }

    @Override
    public long promisingSlots(int event, int word) {
        return clashes.nearlyFree(event, word) & rules.availableSlots(event, word);
    }

    @Override
    public boolean inOrder(int event, int slot) {
        return rules.inOrder(event, slot);
    }

    @Override
    public int freeRoom(int event, int slot) {
        return rooms.freeRoom(event, slot);
    }

    @Override
    public boolean hasRoom(int event, int slot, int leaving) {
        return rooms.admits(event, slot, leaving != NONE && slotOf[leaving] == slot ? roomOf(leaving) : NONE);
    }

    @Override
    public int penaltyAt(int event, int slot) {
        return days.penaltyAt(event, slot);
    }

    @Override
    public int penaltyAfterMove(int event, int slot) {
        return days.penaltyAfterMove(event, slotOf[event], slot);
    }

    @Override
    public int penaltyOf(int event) {
        int slot = slotOf[event];
        return slot == NONE ? 0 : days.penaltyAt(event, slot);
    }

    @Override
    public double absencePrice(int event) {
        return absencePrices[event];
    }

    @Override
    public int penalty() {
        return days.penalty() + strayCharge * strays;
    }

    @Override
    public long cost() {
        return absenceCost + penalty();
    }

    @Override
    public long version() {
        return version;
    }

    @Override
    public Assignment snapshot() {
        return Assignment.of(slotOf, rooms.roomOf);
    }
}
