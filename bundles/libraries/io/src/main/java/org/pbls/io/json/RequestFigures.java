package org.pbls.io.json;

import java.time.Duration;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;

/** A request as it is stored, in an experiment's folder and with a server's job. */
public final class RequestFigures {
    private RequestFigures() {}

    /** Describes a request that the solver has resolved, apart from its label, its seed and its first timetable. */
    public static Figures of(Request request) {
        Budget budget = request.budget().orElseThrow();
        return new Figures()
                .put("preset", request.preset())
                .put("construction", request.construction().orElseThrow())
                .put("controller", request.controller().orElseThrow())
                .put("search", request.search().orElseThrow())
                .put("neighbourhoods", request.neighbourhoods().orElseThrow())
                .put("shakes", request.shakes().orElseThrow())
                .put("settings", request.settings())
                .put("threads", request.threads().orElseThrow())
                .put("target", request.target())
                .put(
                        "time",
                        budget.time() == null ? null : (double) budget.time().toNanos() / 1e9)
                .put("moves", budget.moves())
                .put("iterations", budget.iterations());
    }

    /** Reads what {@link #of} wrote. */
    public static Request.Builder read(Figures figures) {
        Budget budget = new Budget(
                figures.has("time")
                        ? Duration.ofNanos(Math.round(figures.number("time").doubleValue() * 1e9))
                        : null,
                figures.has("moves") ? figures.number("moves").longValue() : null,
                figures.has("iterations") ? figures.number("iterations").longValue() : null);
        Request.Builder request = Request.builder()
                .preset(figures.text("preset"))
                .construction(figures.text("construction"))
                .controller(figures.text("controller"))
                .search(figures.text("search"))
                .neighbourhoods(figures.texts("neighbourhoods"))
                .shakes(figures.texts("shakes"))
                .threads(figures.number("threads").intValue())
                .target(figures.number("target").intValue())
                .budget(budget);
        figures.textsByKey("settings").forEach(request::set);
        return request;
    }
}
