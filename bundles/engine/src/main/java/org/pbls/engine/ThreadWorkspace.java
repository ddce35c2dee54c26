package org.pbls.engine;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Portion;
import org.pbls.api.Workspace;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.model.Assignment;
import org.pbls.model.MalformedMoveException;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.TimetableView;
import org.pbls.searchkit.workspace.Checkpoint;
import org.pbls.searchkit.workspace.Stretch;

/** The inner loop of one search thread: draws, prices and applies moves, counts them, and keeps the best timetable. */
final class ThreadWorkspace implements Workspace {
    private static final double REFUSED = Double.POSITIVE_INFINITY;

    /** Reading the clock costs as much as a move, so only one draw in so many is timed. */
    private static final int TIMED_EVERY = 101;

    /** Draws in which a shake must find a feasible move. */
    private static final int SHAKE_DRAWS = 100;

    final Lanes lanes;
    final Checkpoint best;

    /** The thread may make moves until its count reaches this. */
    long moveLimit;

    private final Timetable timetable;
    private final RandomGenerator random;
    private final Pulse pulse;
    private final SafePoints safePoints;
    private final long target;
    private final Checkpoint marked;
    private final Move move = new Move();

    /** Whether anyone has asked about the neighbourhoods since this was last cleared. */
    boolean lanesSeen;

    /** The portion that the running component was given, if any. */
    private @Nullable Stretch stretch;

    /** The count of moves up to which neither the run's budget nor the portion need be looked at. */
    private long nextLook;

    private @Nullable Lane pricedBy;
    private long pricedAt;

    ThreadWorkspace(Timetable timetable, RandomGenerator random, Pulse pulse, SafePoints safePoints, long target) {
        this.timetable = timetable;
        this.random = random;
        this.pulse = pulse;
        this.safePoints = safePoints;
        this.target = target;
        lanes = new Lanes(timetable, random, pulse, safePoints);
        best = new Checkpoint(timetable);
        marked = new Checkpoint(timetable);
    }

    @Override
    public boolean proceed() {
        return (pulse.moves < nextLook && !pulse.attention) || look();
    }

    private boolean look() {
        boolean runGoesOn = (pulse.moves < moveLimit && !pulse.attention) || safePoints.reached();
        nextLook = stretch == null ? moveLimit : Math.min(moveLimit, stretch.nextLook(pulse.moves));
        return runGoesOn && (stretch == null || pulse.moves < nextLook);
    }

    /** Makes a portion the budget of what runs next. */
    void begin(Portion portion) {
        timetable.resetAbsencePrices();
        lanes.dropSearchsWeights();
        stretch = new Stretch(portion, timetable, pulse.moves, safePoints::progress, safePoints.progresses());
        nextLook = 0;
    }

    /** After a fault the timetable is not touched, as it may be halfway through a move. */
    void endPortion(boolean faulted) {
        Stretch ended = Objects.requireNonNull(stretch);
        stretch = null;
        nextLook = 0;
        lanes.dropSearchsWeights();
        if (!faulted) {
            ended.end();
        }
    }

    @Override
    public boolean attempt(int neighbourhood, double allowance) {
        Lane lane = lanes.get(Objects.checkIndex(neighbourhood, lanes.improving()));
        long start = startClock(lane);
        boolean taken = attempt(neighbourhood, lane, allowance);
        stopClock(lane, start, TIMED_EVERY);
        return taken;
    }

    @Override
    public boolean attempt(Move own, double allowance) {
        countMoves(1);
        double price = timetable.applyWithin(own, allowance);
        if (price == REFUSED || price > allowance) {
            return false;
        }
        noteChange();
        return true;
    }

    @Override
    public double draw(int neighbourhood) {
        Lane lane = lanes.get(Objects.checkIndex(neighbourhood, lanes.improving()));
        long start = startClock(lane);
        double price = propose(neighbourhood, lane, REFUSED) ? priceDrawn(lane) : REFUSED;
        stopClock(lane, start, TIMED_EVERY);
        if (price != REFUSED) {
            pricedBy = lane;
            pricedAt = timetable.version();
        }
        return price;
    }

    @Override
    public void accept() {
        Lane lane = pricedBy;
        if (lane == null || pricedAt != timetable.version()) {
            throw new IllegalStateException("accept() must follow a draw() that found a feasible move");
        }
        long start = System.nanoTime();
        take(move, lane);
        stopClock(lane, start, 1);
    }

    @Override
    public Move drawn() {
        return move;
    }

    @Override
    public boolean accept(Move kept, int neighbourhood) {
        return take(kept, lanes.get(Objects.checkIndex(neighbourhood, lanes.improving())));
    }

    @Override
    public double price(Move own) {
        countMoves(1);
        return timetable.price(own);
    }

    boolean shake(int shake) {
        int index =
                lanes.improving() + Objects.checkIndex(shake, lanes.shakeNames().size());
        Lane lane = lanes.get(index);
        long start = System.nanoTime();
        boolean shaken = false;
        for (int draws = 0; !shaken && draws < SHAKE_DRAWS && proceed(); draws++) {
            shaken = attempt(index, lane, REFUSED);
        }
        stopClock(lane, start, 1);
        return shaken;
    }

    private boolean attempt(int index, Lane lane, double allowance) {
        if (!propose(index, lane, allowance)) {
            return false;
        }
        int penalty = timetable.penalty();
        int unplaced = timetable.unplaced();
        double price = REFUSED;
        try {
            price = timetable.applyWithin(move, allowance);
        } catch (MalformedMoveException e) {
            lanes.malformed(lane, e);
        }
        lane.counts.infeasible += price == REFUSED ? 1 : 0;
        if (price == REFUSED || price > allowance) {
            return false;
        }
        noteTaken(lane, penalty, unplaced);
        return true;
    }

    private boolean propose(int index, Lane lane, double allowance) {
        pulse.moves++;
        lane.counts.draws++;
        pricedBy = null;
        boolean found = lanes.propose(index, lane, move.reset(allowance));
        lane.counts.empty += found ? 0 : 1;
        return found;
    }

    private double priceDrawn(Lane lane) {
        double price = REFUSED;
        try {
            price = timetable.price(move);
        } catch (MalformedMoveException e) {
            lanes.malformed(lane, e);
        }
        lane.counts.infeasible += price == REFUSED ? 1 : 0;
        return price;
    }

    private boolean take(Move taken, Lane lane) {
        int penalty = timetable.penalty();
        int unplaced = timetable.unplaced();
        if (!timetable.apply(taken)) {
            lane.counts.infeasible++;
            return false;
        }
        noteTaken(lane, penalty, unplaced);
        return true;
    }

    private void noteTaken(Lane lane, int before, int unplacedBefore) {
        lane.counts.accepted++;
        // Leaving more events out lowers the penalty too, but is no improvement.
        if (timetable.penalty() < before && timetable.unplaced() <= unplacedBefore) {
            lane.counts.improving++;
            lane.counts.gained += before - timetable.penalty();
        }
        noteChange();
    }

    private void noteChange() {
        if (stretch != null) {
            stretch.noteChange();
        }
        if (timetable.cost() < best.cost()) {
            best.save(timetable);
            if (best.cost() <= target) {
                pulse.attention = true;
            }
        }
    }

    /** Returns the time if this draw is to be timed, and otherwise 0. */
    private long startClock(Lane lane) {
        if (--lane.untimed > 0) {
            return 0;
        }
        if (pulse.abandoned) {
            throw new Pulse.Abandoned();
        }
        lane.untimed = TIMED_EVERY;
        long first = System.nanoTime();
        long second = System.nanoTime();
        // Start late by what one reading costs, so that the clock's own time is not counted.
        return second + (second - first);
    }

    private static void stopClock(Lane lane, long start, int standsFor) {
        if (start != 0) {
            lane.counts.nanos += (System.nanoTime() - start) * standsFor;
        }
    }

    /** Lets go of every neighbourhood. */
    void closeLanes() {
        pricedBy = null;
        lanes.close();
    }

    void setAsserting(boolean on) {
        timetable.setAsserting(on);
    }

    void checkRules() {
        timetable.checkRules();
    }

    void resetAbsencePrices() {
        timetable.resetAbsencePrices();
    }

    @Override
    public TimetableView timetable() {
        return timetable;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public boolean bounded() {
        return stretch == null ? safePoints.bounded() : stretch.bounded();
    }

    @Override
    public double progress() {
        return stretch == null ? safePoints.progress() : stretch.progress(pulse.moves);
    }

    @Override
    public double resumedAt() {
        return stretch == null ? safePoints.resumedAt() : stretch.resumedAt();
    }

    @Override
    public int neighbourhoods() {
        lanesSeen = true;
        return lanes.improving();
    }

    @Override
    public String name(int neighbourhood) {
        return lanes.get(Objects.checkIndex(neighbourhood, neighbourhoods())).seat.provider.name;
    }

    @Override
    public double weight(int neighbourhood) {
        return lanes.get(Objects.checkIndex(neighbourhood, neighbourhoods())).weight();
    }

    @Override
    public void setWeight(int neighbourhood, double weight) {
        Objects.checkIndex(neighbourhood, neighbourhoods());
        if (safePoints.caller().provider.role == Role.CONTROLLER) {
            lanes.setBaseWeight(neighbourhood, weight);
        } else {
            lanes.setWeight(neighbourhood, weight);
        }
    }

    @Override
    public int pick() {
        return lanes.pick();
    }

    @Override
    public void countMoves(int moves) {
        pulse.moves += Math.max(0, moves);
    }

    @Override
    public void setAbsencePrice(int event, double price) {
        timetable.setAbsencePrice(event, price);
    }

    @Override
    public void stressRules(double kept, double rise) {
        timetable.stressRules(kept, rise);
    }

    @Override
    public void setRulePrice(double price) {
        timetable.setRulePrice(price);
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> factory) {
        return stretch == null ? safePoints.caller().shared(type, factory) : stretch.shared(type, factory);
    }

    @Override
    public void mark() {
        marked.save(timetable);
    }

    @Override
    public void revert() {
        marked.restore(timetable);
    }

    @Override
    public void load(Assignment assignment) {
        timetable.load(assignment);
        noteChange();
    }
}
