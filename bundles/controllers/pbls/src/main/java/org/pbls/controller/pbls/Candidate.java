package org.pbls.controller.pbls;

import org.pbls.api.Worker;
import org.pbls.model.Assignment;
import org.pbls.model.TimetableView;

/** A timetable with its cost: S and f(S) in the paper. Immutable. */
record Candidate(Assignment timetable, long cost) {
    static Candidate in(Worker worker) {
        TimetableView view = worker.workspace().timetable();
        return new Candidate(view.snapshot(), view.cost());
    }

    boolean beats(Candidate other) {
        return cost < other.cost;
    }
}
