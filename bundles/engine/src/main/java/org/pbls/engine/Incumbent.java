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

/** A run's best timetable, which only ever gets better, and the trace of how it did. Thread-safe. */
final class Incumbent {
    private static final int MAX_TRACE = 2_000;

    private final Instance instance;
    private final List<TracePoint> trace = new ArrayList<>();
    private Assignment timetable;
    private long cost = Long.MAX_VALUE;
    private boolean sealed;

    /** Scored on demand, so that the search threads do not pay for it. */
    private @Nullable Solution scored;

    Incumbent(Instance instance) {
        this.instance = instance;
        timetable = Assignment.empty(instance.events());
    }

    synchronized void offer(Assignment candidate, long candidateCost, TracePoint point) {
        if (sealed || candidateCost >= cost) {
            return;
        }
        timetable = candidate;
        cost = candidateCost;
        scored = null;
        if (trace.size() == MAX_TRACE) {
            for (int i = 0; i < MAX_TRACE / 2; i++) {
                trace.set(i, trace.get(2 * i));
            }
            trace.subList(MAX_TRACE / 2, MAX_TRACE).clear();
        }
        trace.add(point);
    }

    /** Offers a timetable that does not come from a search thread's own report, and so is scored first. */
    void offerIfValid(Assignment candidate, Meter meter) {
        Score score = Score.of(instance, candidate);
        if (score.hardViolations() == 0) {
            TracePoint point = new TracePoint(meter.seconds(), meter.moves(), score.unplaced(), score.total());
            offer(candidate, Timetable.costOf(score), point);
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
}
