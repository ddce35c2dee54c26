package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A timetable under search: it prices moves incrementally and applies those that keep the hard constraints. No call can
 * make it break one, though required rules may be broken at a price. It starts with every event left out.
 *
 * <p>The solver owns one per search thread and shows components only a {@link TimetableView} of it. A neighbourhood
 * that must play a long move through step by step can make a scratch timetable of its own.
 *
 * <p>Confined to one thread. Pricing and applying do not allocate. Once a rule has thrown a {@link RuleFault}, the timetable is of no further use.
 */
public final class Timetable implements TimetableView {
    private static final double REFUSED = Double.POSITIVE_INFINITY;

    private final Instance instance;
    private final ClashGraph graph;
    private final int[] dayOf;
    private final SlotLists lists;
    private final int[] slotOf;
    private final ClashTable clashes;
    private final RoomMatching rooms;
    private final Seating seating;
    private final DayLedger days;
    private final SlotRules rules;
    private final Pricing pricing;
    private final ShortMoves shortMoves;
    /** Null unless a cost is in no table of the {@link DayLedger}'s. */
    private final @Nullable RulePricing terms;

    private final Trial trial;
    private final Ranking ranking;
    private final double[] absencePrices;
    private int distance;
    private long version;
    private boolean asserting;

    /** Creates an empty timetable. The first one of an instance also builds the tables that they all share.
     *
     * @throws IllegalStateException if the instance has rules that are not {@linkplain Instance#bound bound}
     */
    public Timetable(Instance instance) {
        this(instance, true);
    }

    /**
     * Creates an empty timetable that keeps only the hard constraints and no rule, and so takes moves several times as fast. Every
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
        clashes = new ClashTable(instance, tables);
        rooms = new RoomMatching(instance, tables);
        Objective objective = instance.objective();
        CostTables costs = withPenalty ? instance.costs() : null;
        int strayCharge = withPenalty ? objective.stability() : 0;
        days = new DayLedger(
                instance,
                costs == null ? new DayCosts(instance, DayRows.none(instance), List.of()) : costs.days,
                strayCharge);
        terms = costs != null && (costs.rooms.any || costs.live.terms.length > 0)
                ? new RulePricing(instance, costs, rooms)
                : null;
        ranking = new Ranking(instance, withPenalty);
        seating = new Seating(instance, rooms, slotOf, costs != null && costs.rooms.any ? costs.rooms : null);
        HomeRooms homes = HomeRooms.canPrice(instance)
                ? new HomeRooms(instance, objective.earlier().orElseThrow(), rooms, seating, slotOf)
                : null;
        trial = new Trial(rooms, seating, terms, homes, strayCharge);
        rules = new SlotRules(instance, tables, clashes, lists);
        pricing = new Pricing(instance, days, slotOf);
        shortMoves = new ShortMoves(instance, slotOf, clashes, rules, days);
        absencePrices = new double[instance.events()];
        resetAbsencePrices();
        distance = Arrays.stream(instance.sizes).sum();
    }

    /** Turns assert mode on or off. In it, each change is re-scored from scratch; a mismatch throws. It is slow. */
    public void setAsserting(boolean on) {
        asserting = on;
    }

    /** Sets what {@link #price} charges for leaving an event out, in penalty points. */
    public void setAbsencePrice(int event, double price) {
        absencePrices[event] = price;
    }

    /** Sets what {@link #price} charges for each breach of a required rule, in penalty points. */
    public void setRulePrice(double price) {
        if (terms != null) {
            terms.setRulePrice(price);
        }
    }

    /**
     * Changes the stress of the required rules, by which {@link #price} multiplies each breach's. Each place where one can be
     * broken has its own, which starts at 1.
     *
     * @param kept the share of its stress above 1 that each keeps
     * @param rise what is added where a rule is broken now
     */
    public void stressRules(double kept, double rise) {
        if (terms != null) {
            terms.ledger().breaches().press(kept, rise);
        }
    }

    /** Makes leaving an event out dearer than breaking required rules, and that dearer than any penalty, as in {@link #cost}. */
    public void resetAbsencePrices() {
        Arrays.setAll(absencePrices, event ->
                (double) Ranking.of(instance.size(event) + (ranking.anyRequired ? 1 : 0), 1, 0));
        setRulePrice((double) Ranking.STEP);
        stressRules(0, 0);
    }

    /**
     * Returns what a move adds to the penalty, plus the absence prices of the events that it leaves out, minus those of
     * the events that it brings in, plus the price of the required rules that it breaks or mends; or infinity if it would break a hard constraint.
     *
     * @throws MalformedMoveException if the move means nothing
     */
    public double price(Move move) {
        return price(move, true);
    }

    /**
     * Like {@link #price}, but faster, as it takes for granted that rooms can be found. Where rooms have a
     * price, through stability or a rule, the two are the same.
     *
     * @throws MalformedMoveException if the move means nothing
     */
    public double priceBeforeRooms(Move move) {
        return price(move, false);
    }

    private double price(Move move, boolean withRooms) {
        double price = priceOfSlots(move);
        if (price != REFUSED) {
            price = trial.price(move, price, REFUSED, withRooms);
            trial.undo();
        }
        return price;
    }

    private double priceOfSlots(Move move) {
        int change = shortMoves.penaltyChange(move);
        if (change != ShortMoves.NOT_SHORT) {
            return change == ShortMoves.INFEASIBLE ? REFUSED : change;
        }
        return rules.allow(move) ? priceOfAllowed(move) : REFUSED;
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
        if (trial.price(move, 0, REFUSED, true) == REFUSED) {
            trial.undo();
            return false;
        }
        return make(move);
    }

    /**
     * Makes a move if its {@link #price} is within an allowance. That is faster than pricing it and then applying it. A move that could
     * come within the allowance only through a better room for an event that it merely displaces may be passed over.
     *
     * @return its price if it was made; otherwise any figure above the allowance, or infinity if it was seen to break a hard constraint
     * @throws MalformedMoveException if the move means nothing
     */
    public double applyWithin(Move move, double allowance) {
        double price = priceOfSlots(move);
        if (price == REFUSED) {
            return REFUSED;
        }
        price = trial.price(move, price, allowance, false);
        if (price == REFUSED || price > allowance) {
            trial.undo();
            return price;
        }
        return make(move) ? price : REFUSED;
    }

    /** Makes the move that is on trial, if it has rooms. */
    private boolean make(Move move) {
        if (!trial.keep(move)) {
            return false;
        }
        int expected = asserting ? penalty() + penaltyChange(move) : 0;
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
            if (slotOf[event] != newSlots[event] || roomOf(event) != newRooms[event]) {
                seating.vacate(event);
                rooms.commit();
                rooms.roomOf[event] = NONE;
                relocate(event, slotOf[event] == newSlots[event] ? newSlots[event] : NONE);
            }
        }
        for (int event = 0; event < slotOf.length; event++) {
            if (newSlots[event] != NONE && roomOf(event) == NONE) {
                settle(event, newSlots[event], newRooms[event]);
            }
        }
        trial.load(slotOf);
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

    private void settle(int event, int slot, int room) {
        boolean fits = available(event, slot)
                && clashes(event, slot) == 0
                && inOrder(event, slot)
                && (!instance.needsRoom(event) || seating.take(event, slot, room));
        rooms.commit();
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
            distance -= instance.size(event);
        } else {
            clashes.remove(event, from);
        }
        if (to == NONE) {
            distance += instance.size(event);
        } else {
            clashes.add(event, to);
        }
        days.move(event, from, to);
        lists.move(event, to);
    }

    /** Returns what {@link #cost} is for a timetable with the given score, in an instance that has no required rule. */
    public static long costOf(Score score) {
        return Ranking.of(score.distanceToFeasibility(), score.unplaced(), score.total());
    }

    /** Returns what {@link #cost} is for a timetable of an instance with the given score. */
    public static long costOf(Instance instance, Score score) {
        return new Ranking(instance, true)
                .of(score.distanceToFeasibility(), score.unplaced(), score.brokenRules(), score.total());
    }

    /**
     * Asks the rules again for the costs that are kept from their last answers.
     *
     * @throws RuleFault if one has changed its answer
     */
    public void checkRules() {
        if (terms != null) {
            terms.ledger().check();
        }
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
    public int listClashes(int event, int slot, int[] into) {
        return clashes.list(event, slot, into);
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
        return seating.admits(event, slot, leaving);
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
        return slot == NONE ? 0 : days.penaltyAt(event, slot) + (terms == null ? 0 : terms.penaltyOf(event));
    }

    @Override
    public double ruleChange(int event, int slot) {
        return terms == null ? 0 : terms.timeChange(event, slot);
    }

    @Override
    public double ruleShare(int event) {
        return terms == null ? 0 : terms.ledger().timeShare(event, terms.rulePrice());
    }

    @Override
    public int suspect(boolean required, RandomGenerator random) {
        return terms == null ? NONE : terms.ledger().breaches().suspect(required, terms.ledger(), random);
    }

    @Override
    public int brokenRules() {
        return terms == null ? 0 : terms.ledger().broken();
    }

    @Override
    public double rulePrice() {
        return terms == null ? (double) Ranking.STEP : terms.rulePrice();
    }

    @Override
    public double absencePrice(int event) {
        return absencePrices[event];
    }

    @Override
    public int penalty() {
        return days.penalty() + trial.penalty();
    }

    @Override
    public long cost() {
        return ranking.of(distance, unplaced(), brokenRules(), penalty());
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
