package org.pbls.common;

import java.util.List;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;

/** The JSON of a run, which is the same in the shell, in an experiment's folder and over HTTP. */
public final class RunFigures {
    private RunFigures() {}

    /** How a run stands, and all that is needed to repeat it. */
    public static Figures of(Run run) {
        Status status = run.status();
        Request request = run.request();
        LineUp lineUp = status.lineUp();
        List<String> faults = run.events().stream()
                .filter(event -> event.kind() == RunEvent.Kind.FAULT)
                .map(RunEvent::text)
                .toList();
        return new Figures()
                .put(run.best().score())
                .put(
                        "moved",
                        run.instance().objective().earlier().isPresent()
                                ? run.best().score().moved()
                                : null)
                .put("seed", request.seed())
                .put("seconds", Math.round(status.seconds() * 1000) / 1000.0)
                .put("moves", status.moves())
                .put("iterations", status.iterations())
                .put("threads", request.threads().orElse(1))
                .put("state", Text.lowerCase(status.state()))
                .put("detail", status.detail())
                .put("preset", request.preset())
                .put("construction", lineUp.construction())
                .put("controller", lineUp.controller())
                .put("search", lineUp.search())
                .put("neighbourhoods", lineUp.neighbourhoods())
                .put("shakes", lineUp.shakes())
                .put("settings", lineUp.settings())
                .put("faults", faults.isEmpty() ? null : faults);
    }

    /** What each neighbourhood has done. */
    public static List<Figures> statistics(Run run) {
        return run.neighbourhoodStats().stream().map(RunFigures::figuresOf).toList();
    }

    /** The swaps, faults and waits. */
    public static List<Figures> events(Run run) {
        return run.events().stream().map(RunFigures::figuresOf).toList();
    }

    /** The convergence curve. */
    public static List<Figures> trace(Run run) {
        return run.trace().stream()
                .map(point -> new Figures()
                        .put("seconds", Math.round(point.seconds() * 1000) / 1000.0)
                        .put("moves", point.moves())
                        .put("unplaced", point.unplaced())
                        .put("penalty", point.penalty()))
                .toList();
    }

    private static Figures figuresOf(NeighbourhoodStats row) {
        return new Figures()
                .put("name", row.name())
                .put("shake", row.shake())
                .put("active", row.active())
                .put("draws", row.draws())
                .put("empty", row.empty())
                .put("infeasible", row.infeasible())
                .put("accepted", row.accepted())
                .put("improving", row.improving())
                .put("gained", row.gained())
                .put("seconds", row.seconds());
    }

    private static Figures figuresOf(RunEvent event) {
        return new Figures()
                .put("kind", Text.lowerCase(event.kind()))
                .put("text", event.text())
                .put("seconds", event.seconds())
                .put("moves", event.moves())
                .put("penalty", event.best().penalty())
                .put("unplaced", event.best().unplaced());
    }
}
