package org.pbls.io.json;

import java.util.List;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.TracePoint;
import org.pbls.io.text.Text;
import org.pbls.model.Score;

/** The JSON of a run, which is the same in the shell, in an experiment's folder and over HTTP. */
public final class RunFigures {
    private RunFigures() {}

    /** How a run stands, and all that is needed to repeat it. */
    public static Figures of(Run run) {
        List<String> faults = run.events().stream()
                .filter(event -> event.kind() == RunEvent.Kind.FAULT)
                .map(RunEvent::text)
                .toList();
        return of(run.request(), run.status()).put("faults", faults.isEmpty() ? null : faults);
    }

    /** Like {@link #of(Run)}, without the faults. */
    public static Figures of(Request request, Status status) {
        LineUp lineUp = status.lineUp();
        Score best = status.best();
        return new Figures()
                .put(best)
                .put("moved", request.from().isPresent() || best.moved() > 0 ? best.moved() : null)
                .put("seed", request.seed())
                .put("seconds", toMillisecond(status.seconds()))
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
                .put("settings", lineUp.settings());
    }

    /** What each neighbourhood has done. */
    public static List<Figures> statistics(Run run) {
        return run.neighbourhoodStats().stream().map(RunFigures::of).toList();
    }

    /** The swaps, faults and waits. */
    public static List<Figures> events(Run run) {
        return run.events().stream().map(RunFigures::of).toList();
    }

    /** The convergence curve. */
    public static List<Figures> trace(Run run) {
        return run.trace().stream().map(RunFigures::of).toList();
    }

    public static Figures of(TracePoint point) {
        return new Figures()
                .put("seconds", toMillisecond(point.seconds()))
                .put("moves", point.moves())
                .put("unplaced", point.unplaced())
                .put("penalty", point.penalty());
    }

    /** Reads what {@link #of(TracePoint)} wrote. */
    public static TracePoint pointOf(Figures point) {
        return new TracePoint(
                point.number("seconds").doubleValue(),
                point.number("moves").longValue(),
                point.number("unplaced").intValue(),
                point.number("penalty").intValue());
    }

    public static Figures of(ComponentInfo component) {
        List<Figures> parameters = component.parameters().stream()
                .map(parameter -> new Figures()
                        .put("name", parameter.name())
                        .put("type", parameter.type())
                        .put("default", parameter.defaultValue())
                        .put("min", parameter.min())
                        .put("max", parameter.max())
                        .put("choices", parameter.choices().isEmpty() ? null : parameter.choices())
                        .put("description", parameter.description()))
                .toList();
        return new Figures()
                .put("name", component.name())
                .put("role", Text.lowerCase(component.role()))
                .put("description", component.description())
                .put("bundle", component.bundle())
                .put("version", component.version())
                .put("bundleId", component.bundleId())
                .put("shadowed", component.shadowed())
                .put("parameters", parameters);
    }

    public static Figures of(NeighbourhoodStats row) {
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

    public static Figures of(RunEvent event) {
        return new Figures()
                .put("number", event.number())
                .put("kind", Text.lowerCase(event.kind()))
                .put("text", event.text())
                .put("seconds", event.seconds())
                .put("moves", event.moves())
                .put("penalty", event.best().penalty())
                .put("unplaced", event.best().unplaced());
    }

    private static double toMillisecond(double seconds) {
        return Math.round(seconds * 1000) / 1000.0;
    }
}
