package org.pbls.server.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Swap;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Quantities;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Job;

/** The routes. openapi.json describes those under /api/v1, /healthz and /metrics, and a test holds it to them. */
final class Api {
    static final String JOBS = "/api/v1/jobs";
    private static final int PAGE = 50;
    private static final int LARGEST_PAGE = 200;

    private final Backend backend;
    private final EventStreams streams;

    Api(Backend backend, EventStreams streams) {
        this.backend = backend;
        this.streams = streams;
    }

    List<Route> routes() {
        Intake intake = new Intake(backend);
        Explanations explanations = new Explanations(backend, intake);
        Downloads downloads = new Downloads(backend, intake);
        Desks desks = new Desks(backend, intake);
        List<Route> routes = new ArrayList<>(List.of(
                new Route("GET", JOBS + "/{id}", false, exchange -> change(exchange, job -> {})),
                new Route("GET", JOBS, false, this::list),
                new Route("POST", JOBS, false, intake.receiving(new Submissions(backend, intake, desks)::submit)),
                new Route("DELETE", JOBS + "/{id}", false, this::delete),
                new Route("POST", JOBS + "/{id}/cancel", false, exchange -> change(exchange, Job::cancel)),
                new Route("POST", JOBS + "/{id}/pause", false, exchange -> change(exchange, Job::pause)),
                new Route("POST", JOBS + "/{id}/resume", false, exchange -> change(exchange, Job::resume)),
                new Route("POST", JOBS + "/{id}/swap", false, this::swap),
                new Route("POST", JOBS + "/{id}/rename", false, exchange -> rename(exchange, desks)),
                new Route(
                        "GET", JOBS + "/{id}/instance", false, exchange -> downloads.instance(job(exchange), exchange)),
                new Route("GET", "/api/v1/template", false, downloads::template),
                new Route(
                        "GET",
                        JOBS + "/{id}/timetable",
                        false,
                        exchange -> downloads.timetable(job(exchange), exchange)),
                new Route(
                        "GET", JOBS + "/{id}/explain", false, exchange -> explanations.ofJob(job(exchange), exchange)),
                new Route("GET", JOBS + "/{id}/events", false, exchange -> streams.follow(job(exchange), exchange)),
                new Route("POST", "/api/v1/explain", false, intake.receiving(explanations::ofUpload)),
                new Route("GET", "/api/v1/components", false, this::components),
                new Route("GET", "/api/v1/openapi.json", false, exchange -> exchange.json(200, OpenApi.description())),
                new Route("GET", "/metrics", false, exchange -> Metrics.send(exchange, backend, streams)),
                new Route("GET", "/healthz", true, exchange -> Health.send(exchange, backend))));
        routes.addAll(new Boards(desks).routes());
        routes.addAll(Page.routes());
        return routes;
    }

    static Figures detailsOf(Job job) {
        return new Figures().put("statistics", RunFigures.statistics(job)).put("events", RunFigures.events(job));
    }

    private Job job(Exchange exchange) {
        return backend.jobs().require(exchange.jobNumber());
    }

    private void list(Exchange exchange) throws IOException {
        Fields fields = Fields.of(exchange.request(), Set.of("limit", "before"));
        int limit = fields.value("limit", Quantities::smallCount).orElse(PAGE);
        if (limit < 1 || limit > LARGEST_PAGE) {
            throw new InputException("limit must be 1 to " + LARGEST_PAGE);
        }
        int before = Math.max(0, fields.value("before", Quantities::smallCount).orElse(Integer.MAX_VALUE));
        List<Job> jobs = backend.jobs().upTo(before - 1, limit + 1);
        exchange.json(
                200,
                new Figures()
                        .put(
                                "jobs",
                                jobs.stream().limit(limit).map(Job::figures).toList())
                        .put(
                                "next",
                                jobs.size() > limit
                                        ? JOBS + "?limit=" + limit + "&before="
                                                + jobs.get(limit - 1).id()
                                        : null));
    }

    private void delete(Exchange exchange) {
        job(exchange).close();
        exchange.response().setStatus(204);
    }

    private static void rename(Exchange exchange, Desks desks) throws IOException, InterruptedException {
        String label = Fields.of(exchange.request(), Set.of("label")).required("label");
        exchange.json(
                200, desks.rename(exchange.jobNumber(), Submissions.cut(label)).figures());
    }

    private void swap(Exchange exchange) throws IOException {
        OptionValues options = Fields.of(exchange.request(), Form.SWAP.texts()).options();
        TextParameters.refuse(options, backend.solver().get());
        Swap swap = options.swap(
                backend.solver().get().components(),
                job(exchange).status().lineUp(),
                () -> job(exchange).instance());
        change(exchange, job -> job.swap(swap));
    }

    private void change(Exchange exchange, Consumer<Job> action) throws IOException {
        Job job = job(exchange);
        action.accept(job);
        exchange.json(200, job.figures().putAll(detailsOf(job)).putAll(job.input()));
    }

    private void components(Exchange exchange) throws IOException {
        Solver solver = backend.solver().get();
        exchange.json(
                200,
                new Figures()
                        .put(
                                "components",
                                solver.components().stream().map(RunFigures::of).toList())
                        .put("presets", solver.presets())
                        .put(
                                "formats",
                                backend.formats().get().timetables().stream()
                                        .map(TimetableFormat::extension)
                                        .distinct()
                                        .sorted()
                                        .toList())
                        .put("limits", backend.settings().figures()));
    }
}
