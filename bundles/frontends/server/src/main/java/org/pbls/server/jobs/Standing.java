package org.pbls.server.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Status;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RequestFigures;
import org.pbls.model.Assignment;
import org.pbls.model.Score;

/**
 * How a job stands, over all its starts. It is small, so that lists of jobs are quick. Immutable.
 *
 * @param request what to run, resolved, with the line-up as it was last swapped and a stand-in for any first timetable
 * @param created when it was submitted
 * @param status its state, its best score and what it has spent
 * @param parent the job that it is a revision of, or 0
 * @param edition how many times it has been changed by hand, undoing included
 */
record Standing(Request request, Instant created, Status status, int parent, int edition) {
    /** It only says that there was a first timetable. The job's own is in the store, and each stint starts from that. */
    private static final Assignment STAND_IN = Assignment.empty(0);

    static Standing queued(Request request, Score score, int parent) {
        Standing standing = new Standing(
                request,
                Instant.now(),
                new Status(Status.State.QUEUED, "queued", score, 0, 0, 0, 0, lineUpOf(request)),
                parent,
                0);
        return request.from().isPresent() ? standing.fromTimetable() : standing;
    }

    /** Notes that the job started from a timetable, so that its figures say how many events have moved. */
    Standing fromTimetable() {
        return with(request.toBuilder().from(STAND_IN).build(), status);
    }

    Standing named(String label) {
        return with(request.toBuilder().label(label).build(), status);
    }

    Standing edited(Score score) {
        return new Standing(request, created, with(status.lineUp(), score).status, parent, edition + 1);
    }

    Standing in(Status.State state, String detail) {
        return with(
                request,
                new Status(
                        state,
                        detail,
                        status.best(),
                        status.seconds(),
                        status.moves(),
                        status.iterations(),
                        status.progress(),
                        status.lineUp()));
    }

    Standing with(LineUp lineUp, Score best) {
        return with(
                withLineUp(lineUp),
                new Status(
                        status.state(),
                        status.detail(),
                        best,
                        status.seconds(),
                        status.moves(),
                        status.iterations(),
                        status.progress(),
                        lineUp));
    }

    /** Adds what a run has done since it started from this standing. */
    Standing after(Status run, Score best) {
        return with(
                withLineUp(run.lineUp()),
                new Status(
                        run.state(),
                        run.detail(),
                        best,
                        status.seconds() + run.seconds(),
                        status.moves() + run.moves(),
                        status.iterations() + run.iterations(),
                        status.progress() + (1 - status.progress()) * run.progress(),
                        run.lineUp()));
    }

    /** Returns what is left of the budget, or nothing if it is spent. */
    Optional<Budget> budgetLeft() {
        Budget budget = request.budget().orElseThrow();
        Duration time = budget.time() == null ? null : budget.time().minusNanos((long) (status.seconds() * 1e9));
        Long moves = budget.moves() == null ? null : budget.moves() - status.moves();
        Long iterations = budget.iterations() == null ? null : budget.iterations() - status.iterations();
        boolean spent = (time != null && time.toNanos() <= 0)
                || (moves != null && moves <= 0)
                || (iterations != null && iterations <= 0);
        return spent ? Optional.empty() : Optional.of(new Budget(time, moves, iterations));
    }

    Figures figures() {
        return new Figures()
                .put("request", RequestFigures.of(request))
                .put("label", request.label())
                .put("seed", request.seed())
                .put("fromTimetable", request.from().isPresent() ? true : null)
                .put("created", created.toString())
                .put("state", status.state().name())
                .put("detail", status.detail())
                .put("best", figuresOf(status.best()))
                .put("seconds", status.seconds())
                .put("moves", status.moves())
                .put("iterations", status.iterations())
                .put("progress", status.progress())
                .put("parent", parent == 0 ? null : parent)
                .put("edition", edition == 0 ? null : edition);
    }

    static Standing read(Figures figures) {
        Request request = RequestFigures.read(figures.object("request"))
                .label(figures.text("label"))
                .seed(figures.number("seed").longValue())
                .from(figures.has("fromTimetable") ? STAND_IN : null)
                .build();
        return new Standing(
                request,
                Instant.parse(figures.text("created")),
                new Status(
                        Status.State.valueOf(figures.text("state")),
                        figures.text("detail"),
                        figures.object("best").score(),
                        figures.number("seconds").doubleValue(),
                        figures.number("moves").longValue(),
                        figures.number("iterations").longValue(),
                        figures.number("progress").doubleValue(),
                        lineUpOf(request)),
                figures.has("parent") ? figures.number("parent").intValue() : 0,
                figures.has("edition") ? figures.number("edition").intValue() : 0);
    }

    static Figures figuresOf(Score score) {
        return new Figures().put(score).put("moved", score.moved()).put("movedCharge", score.movedCharge());
    }

    private Standing with(Request other, Status next) {
        return new Standing(other, created, next, parent, edition);
    }

    private Request withLineUp(LineUp lineUp) {
        return request.toBuilder().lineUp(lineUp).build();
    }

    private static LineUp lineUpOf(Request request) {
        return new LineUp(
                request.construction().orElseThrow(),
                request.controller().orElseThrow(),
                request.search().orElseThrow(),
                request.neighbourhoods().orElseThrow(),
                request.shakes().orElseThrow(),
                request.settings());
    }
}
