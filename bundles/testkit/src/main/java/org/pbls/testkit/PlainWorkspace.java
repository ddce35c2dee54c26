package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Workspace;
import org.pbls.model.Assignment;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.model.TimetableView;

/** A workspace over a real timetable in assert mode, with a budget of moves and a log of the draws, but no engine. */
public final class PlainWorkspace implements Workspace {
    /**
     * One draw of a neighbourhood.
     *
     * @param neighbourhood its index
     * @param allowance the highest price that the search would take
     * @param penaltyBefore the penalty before the draw
     * @param penaltyAfter the penalty after it
     */
    public record Draw(int neighbourhood, double allowance, int penaltyBefore, int penaltyAfter) {}

    private final Timetable timetable;
    private final RandomGenerator random = new SplittableRandom(1);
    private final List<MoveSource> sources = new ArrayList<>();
    private final List<Draw> draws = new ArrayList<>();
    private final Move move = new Move();
    private final long budget;
    private boolean bounded = true;
    private long moves;
    private Assignment marked;
    private Assignment best;
    private long bestCost;

    /** Works on a timetable for at most so many moves. */
    public PlainWorkspace(Timetable timetable, long budget, Neighbourhood... neighbourhoods) {
        this.timetable = timetable;
        this.budget = budget;
        timetable.setAsserting(true);
        marked = timetable.snapshot();
        best = marked;
        bestCost = timetable.cost();
        for (Neighbourhood neighbourhood : neighbourhoods) {
            sources.add(neighbourhood.open(timetable, random, Parameters.DEFAULTS));
        }
    }

    /** Returns a neighbourhood that sends a random event to a random slot. */
    public static Neighbourhood randomMoves() {
        return (view, random, parameters) -> move -> {
            move.toSlot(
                    random.nextInt(view.instance().events()),
                    random.nextInt(view.instance().slots()));
            return true;
        };
    }

    /** Hides the budget from the component, as in a run that has no end. */
    public PlainWorkspace unbounded() {
        bounded = false;
        return this;
    }

    /** Returns the draws so far. */
    public List<Draw> draws() {
        return List.copyOf(draws);
    }

    /** Returns the moves counted so far. */
    public long moves() {
        return moves;
    }

    /** Returns the score of the best timetable that the workspace has held. */
    public Score best() {
        return Score.of(timetable.instance(), best);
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
    public boolean proceed() {
        return moves < budget;
    }

    @Override
    public boolean bounded() {
        return bounded;
    }

    @Override
    public double progress() {
        return bounded ? Math.min(1, (double) moves / (double) budget) : 0;
    }

    @Override
    public int neighbourhoods() {
        return sources.size();
    }

    @Override
    public int pick() {
        return random.nextInt(sources.size());
    }

    @Override
    public boolean attempt(int neighbourhood, double allowance) {
        int before = timetable.penalty();
        moves++;
        boolean taken = sources.get(neighbourhood).propose(move.reset(allowance)) && take(move, allowance);
        draws.add(new Draw(neighbourhood, allowance, before, timetable.penalty()));
        return taken;
    }

    @Override
    public boolean attempt(Move own, double allowance) {
        moves++;
        return take(own, allowance);
    }

    @Override
    public double draw(int neighbourhood) {
        moves++;
        boolean found = sources.get(neighbourhood).propose(move.reset(Double.POSITIVE_INFINITY));
        return found ? timetable.price(move) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void accept() {
        assertThat(take(move, Double.POSITIVE_INFINITY)).as("accepted").isTrue();
    }

    @Override
    public void countMoves(int count) {
        moves += count;
    }

    @Override
    public void setAbsencePrice(int event, double price) {
        timetable.setAbsencePrice(event, price);
    }

    @Override
    public void mark() {
        marked = timetable.snapshot();
    }

    @Override
    public void revert() {
        timetable.load(marked);
    }

    @Override
    public void load(Assignment assignment) {
        timetable.load(assignment);
        keepIfBest();
    }

    private boolean take(Move taken, double allowance) {
        boolean applied = timetable.priceBeforeRooms(taken) <= allowance && timetable.apply(taken);
        keepIfBest();
        return applied;
    }

    private void keepIfBest() {
        if (timetable.cost() < bestCost) {
            bestCost = timetable.cost();
            best = timetable.snapshot();
        }
    }
}
