package org.pbls.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Assignment;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.searchkit.workspace.SoloWorkspace;

/** A workspace in assert mode that logs its draws and keeps its best timetable, for tests of searches. */
public final class PlainWorkspace extends SoloWorkspace {
    /**
     * One draw of a neighbourhood.
     *
     * @param neighbourhood its index
     * @param allowance the highest price that the search would take
     * @param penaltyBefore the penalty before the draw
     * @param penaltyAfter the penalty after it
     * @param unplaced the events left out after it
     */
    public record Draw(int neighbourhood, double allowance, int penaltyBefore, int penaltyAfter, int unplaced) {}

    private final List<Draw> draws = new ArrayList<>();
    private boolean bounded = true;
    private double resumedAt;
    private Assignment best;
    private long bestCost;

    /** Works on a timetable for at most so many moves. */
    public PlainWorkspace(Timetable timetable, long budget, Neighbourhood... neighbourhoods) {
        super(timetable, new SplittableRandom(1), budget);
        timetable.setAsserting(true);
        best = timetable.snapshot();
        bestCost = timetable.cost();
        for (Neighbourhood neighbourhood : neighbourhoods) {
            add(neighbourhood, Parameters.DEFAULTS);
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

    /** Tells the component that a share of its search has been done before. */
    public PlainWorkspace resumedAt(double share) {
        resumedAt = share;
        return this;
    }

    @Override
    public double resumedAt() {
        return Math.max(resumedAt, super.resumedAt());
    }

    /** Returns the draws so far. */
    public List<Draw> draws() {
        return List.copyOf(draws);
    }

    /** Returns the score of the best timetable that the workspace has held. */
    public Score best() {
        return Score.of(timetable().instance(), best);
    }

    @Override
    public boolean bounded() {
        return bounded;
    }

    @Override
    public double progress() {
        return bounded ? super.progress() : 0;
    }

    @Override
    public boolean attempt(int neighbourhood, double allowance) {
        int before = timetable().penalty();
        boolean taken = super.attempt(neighbourhood, allowance);
        draws.add(new Draw(
                neighbourhood,
                allowance,
                before,
                timetable().penalty(),
                timetable().unplaced()));
        return taken;
    }

    @Override
    public void load(Assignment assignment) {
        super.load(assignment);
        keepIfBest();
    }

    @Override
    protected void decided(Move move, double price, boolean taken) {
        keepIfBest();
    }

    private void keepIfBest() {
        if (timetable().cost() < bestCost) {
            bestCost = timetable().cost();
            best = timetable().snapshot();
        }
    }
}
