package org.pbls.server.jobs;

import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Solver;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;

/** The rules of a job, which outlive the bundles that they were stated with. */
final class StoredRules {
    private StoredRules() {}

    /** Refuses a job whose rules are not all there. Its score names them, so its instance need not be read. */
    static void requirePresent(Standing standing, Solver solver) {
        new Scoring(() -> solver)
                .requirePresent(standing.status().best().rules().keySet());
    }

    /** Returns a job that has no run as it is with other rules: its timetable is scored again. */
    static Stint.Snapshot rescored(Stint.Snapshot job, Instance instance, Solver solver) {
        // A rule that has gone may have been what let an event into its room.
        Assignment timetable = Jobs.validPart(instance, job.timetable());
        Score score = solver.score(instance, timetable);
        Standing before = job.standing();
        Standing after = before.with(before.status().lineUp(), score);
        String news = "the rules changed, so the best was scored again: penalty "
                + before.status().best().penalty() + " became " + score.penalty();
        return new Stint.Snapshot(after, timetable, job.history().noting(RunEvent.Kind.SWAP, news, after.status()));
    }
}
