package org.pbls.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.TracePoint;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.searchkit.workspace.Checkpoint;

/** A run's best timetable, which only gets better while the rules stay, and the trace of how it did. Thread-safe. */
final class Incumbent {
    private static final int MAX_TRACE = 2_000;

    private final Meter meter;
    private final List<TracePoint> trace = new ArrayList<>();
    private Instance instance;
    private Assignment timetable;
    private long cost = Long.MAX_VALUE;
    private boolean sealed;

    /** Scored on demand, so that the search threads do not pay for it. With rules it is never null: those could hang here. */
    private @Nullable Solution scored;

    Incumbent(Outset outset, Meter meter) {
        this.meter = meter;
        instance = outset.problem().instance();
        timetable = outset.empty().timetable();
        scored = outset.empty();
        outset.given().ifPresent(given -> offer(instance, given));
    }

    /** For an instance that has no rules. */
    synchronized void offer(Instance of, Checkpoint candidate) {
        if (improves(of, candidate.cost())) {
            keep(candidate.toAssignment(), candidate.cost(), candidate.unplaced(), candidate.penalty());
        }
    }

    synchronized void offer(Instance of, Solution candidate) {
        if (improves(of, Timetable.costOf(of, candidate.score()))) {
            keep(candidate);
        }
    }

    /** Takes other rules, with the best timetable as those score it. Offers under the old ones count no more. */
    synchronized void rebase(Instance other, Solution rescored) {
        instance = other;
        if (cost < Long.MAX_VALUE) {
            keep(rescored);
        } else {
            scored = rescored;
        }
    }

    /** Makes the timetable final, whatever a thread that was given up on may still find. */
    synchronized void seal() {
        sealed = true;
    }

    synchronized long cost() {
        return cost;
    }

    synchronized Assignment timetable() {
        return timetable;
    }

    synchronized Solution solution() {
        if (scored == null) {
            scored = new Solution(timetable, Score.of(instance, timetable));
        }
        return scored;
    }

    synchronized List<TracePoint> trace() {
        return List.copyOf(trace);
    }

    private boolean improves(Instance of, long candidateCost) {
        return !sealed && of.equals(instance) && candidateCost < cost;
    }

    private void keep(Solution solution) {
        Score score = solution.score();
        keep(solution.timetable(), Timetable.costOf(instance, score), score.unplaced(), score.total());
        scored = solution;
    }

    private void keep(Assignment candidate, long candidateCost, int unplaced, int penalty) {
        timetable = candidate;
        cost = candidateCost;
        scored = null;
        if (trace.size() == MAX_TRACE) {
            for (int i = 0; i < MAX_TRACE / 2; i++) {
                trace.set(i, trace.get(2 * i));
            }
            trace.subList(MAX_TRACE / 2, MAX_TRACE).clear();
        }
        trace.add(new TracePoint(meter.seconds(), meter.moves(), unplaced, penalty));
    }
}
