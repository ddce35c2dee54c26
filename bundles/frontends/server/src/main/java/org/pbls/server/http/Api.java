package org.pbls.server.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Swap;
import org.pbls.explain.Explanation;
import org.pbls.explain.Finding;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.io.options.Objectives;
import org.pbls.io.options.Quantities;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Footprint;
import org.pbls.server.jobs.Job;
import org.pbls.server.jobs.Jobs;
import org.pbls.server.jobs.Refusal;

/** The routes. openapi.json describes those under /api/v1, /healthz and /metrics, and a test holds it to them. */
final class Api {
    private static final String JOBS = "/api/v1/jobs";
    private static final int PAGE = 50;
    private static final int LARGEST_PAGE = 200;
    private static final int MOST_UPLOADS = 32;
    private static final long RESERVE_BYTES = 64L << 20;
    private static final long PATIENCE_SECONDS = 30;
    private static final Set<String> EXPORT = Set.of("format", "student", "teacher", "room", "term", "zone", "skip");
    private static final Map<String, String> MEDIA = Map.of(
            "sln", "text/plain;charset=utf-8",
            "csv", "text/csv;charset=utf-8",
            "html", "text/html;charset=utf-8",
            "ics", "text/calendar;charset=utf-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private interface Heavy<T> {
        T run() throws IOException;
    }

    private final Backend backend;
    private final EventStreams streams;

    /** Reading, explaining and exporting hold a whole instance, so only two do at once and the jobs keep their memory. */
    private final Semaphore heavyWork = new Semaphore(2, true);

    /** Uploads lie on the store's disk while they wait, and each holds a thread. */
    private final Semaphore uploads = new Semaphore(MOST_UPLOADS);

    Api(Backend backend, EventStreams streams) {
        this.backend = backend;
        this.streams = streams;
    }

    List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(
                new Route("GET", JOBS + "/{id}", false, exchange -> change(exchange, job -> {})),
                new Route("GET", JOBS, false, this::list),
                new Route("POST", JOBS, false, receiving(this::submit)),
                new Route("DELETE", JOBS + "/{id}", false, this::delete),
                new Route("POST", JOBS + "/{id}/cancel", false, exchange -> change(exchange, Job::cancel)),
                new Route("POST", JOBS + "/{id}/pause", false, exchange -> change(exchange, Job::pause)),
                new Route("POST", JOBS + "/{id}/resume", false, exchange -> change(exchange, Job::resume)),
                new Route("POST", JOBS + "/{id}/swap", false, this::swap),
                new Route("GET", JOBS + "/{id}/timetable", false, this::timetable),
                new Route("GET", JOBS + "/{id}/explain", false, this::explainJob),
                new Route("GET", JOBS + "/{id}/events", false, exchange -> streams.follow(job(exchange), exchange)),
                new Route("POST", "/api/v1/explain", false, receiving(this::explainUpload)),
                new Route("GET", "/api/v1/components", false, this::components),
                new Route(
                        "GET",
                        "/api/v1/openapi.json",
                        false,
                        exchange -> exchange.send(200, "application/json", Page.resource("openapi.json"))),
                new Route("GET", "/metrics", false, exchange -> Metrics.send(exchange, backend, streams)),
                new Route("GET", "/healthz", true, exchange -> exchange.json(200, new Figures().put("status", "ok")))));
        routes.addAll(Page.routes());
        return routes;
    }

    static Figures detailsOf(Job job) {
        return new Figures().put("statistics", RunFigures.statistics(job)).put("events", RunFigures.events(job));
    }

    private Route.Handler receiving(Route.Handler handler) {
        return exchange -> {
            long length = exchange.request().getContentLengthLong();
            // It is on the disk twice for a moment, and the running jobs must still be able to save.
            long needed = 2 * (length < 0 ? backend.settings().uploadBytes() : length) + RESERVE_BYTES;
            if (backend.uploads().toFile().getUsableSpace() < needed) {
                throw new Refusal(
                                Refusal.Kind.UNAVAILABLE,
                                "the server's disk is nearly full, or its data folder is gone")
                        .asInput();
            }
            if (!uploads.tryAcquire()) {
                throw new Refusal(Refusal.Kind.BUSY, MOST_UPLOADS + " uploads are under way, which is the limit")
                        .asInput();
            }
            try {
                handler.handle(exchange);
            } finally {
                uploads.release();
            }
        };
    }

    private Job job(Exchange exchange) {
        return Optional.of(exchange.id())
                .filter(id -> id.matches("\\d{1,9}"))
                .flatMap(id -> backend.jobs().job(Integer.parseInt(id)))
                .orElseThrow(() -> Jobs.noSuchJob(exchange.id()));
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

    private void submit(Exchange exchange) throws IOException, InterruptedException {
        backend.jobs().requireRoom();
        Figures answer;
        try (Upload upload = Upload.of(exchange.request(), backend, JobForm.OPTIONS, Set.of("instance", "from"))) {
            Request.Builder request =
                    JobForm.request(upload.fields, backend.solver().get());
            int threads = backend.jobs().admit(request.build()).threads().orElse(1);
            answer = heavy(() -> {
                Instance read = upload.instance();
                Footprint.require(read, threads, backend.settings());
                Optional<Assignment> from = upload.timetable("from", read, true);
                int stability =
                        upload.fields.value("stability", Quantities::smallCount).orElse(0);
                if (stability != 0 && from.isEmpty()) {
                    throw new InputException("stability needs from, the timetable to stay close to");
                }
                Instance instance = from.map(earlier -> Objectives.anchor(read, earlier, stability))
                        .orElse(read);
                List<Figures> findings =
                        Finding.in(instance).stream().map(Finding::figures).toList();
                Job job = backend.jobs()
                        .submit(
                                instance,
                                request.label(JobForm.label(upload))
                                        .from(from.orElse(null))
                                        .build());
                return job.figures().put("notes", upload.notes).put("findings", findings);
            });
        }
        exchange.response().setHeader("Location", JOBS + "/" + answer.number("id"));
        exchange.json(201, answer);
    }

    private void delete(Exchange exchange) {
        job(exchange).close();
        exchange.response().setStatus(204);
    }

    private void swap(Exchange exchange) throws IOException {
        Swap swap = JobForm.swap(
                Fields.of(exchange.request(), JobForm.SWAP), backend.solver().get());
        change(exchange, job -> job.swap(swap));
    }

    private void change(Exchange exchange, Consumer<Job> action) throws IOException {
        Job job = job(exchange);
        action.accept(job);
        exchange.json(200, job.figures().putAll(detailsOf(job)));
    }

    private void timetable(Exchange exchange) throws IOException, InterruptedException {
        Job job = job(exchange);
        Fields fields = Fields.of(exchange.request(), EXPORT);
        String extension = fields.text("format").orElse("sln").toLowerCase(Locale.ROOT);
        List<TimetableFormat> formats = backend.formats().get().timetables();
        TimetableFormat format = formats.stream()
                .filter(each -> each.extension().equals(extension))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> Names.unknown(
                        "format",
                        extension,
                        formats.stream().map(TimetableFormat::extension).toList()));
        Map<String, String> options = new HashMap<>();
        EXPORT.stream()
                .filter(name -> !name.equals("format"))
                .forEach(name -> fields.text(name).ifPresent(value -> options.put(name, value)));
        byte[] body = heavy(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            format.write(job.instance(), job.best().timetable(), options, bytes);
            return bytes.toByteArray();
        });
        exchange.response()
                .setHeader(
                        "Content-Disposition",
                        "attachment; filename=\"job-" + job.id() + "." + Text.slug(extension) + "\"");
        exchange.send(200, MEDIA.getOrDefault(extension, "application/octet-stream"), body);
    }

    private void explainJob(Exchange exchange) throws IOException, InterruptedException {
        Job job = job(exchange);
        Fields fields = Fields.of(exchange.request(), Set.of("event"));
        exchange.json(
                200, heavy(() -> explain(job.instance(), Optional.of(job.best().timetable()), fields)));
    }

    private void explainUpload(Exchange exchange) throws IOException, InterruptedException {
        try (Upload upload =
                Upload.of(exchange.request(), backend, Set.of("event", "weights"), Set.of("instance", "timetable"))) {
            exchange.json(200, heavy(() -> {
                Instance instance = upload.instance();
                Footprint.require(instance, 1, backend.settings());
                return explain(instance, upload.timetable("timetable", instance, false), upload.fields)
                        .put("notes", upload.notes);
            }));
        }
    }

    private static Figures explain(Instance instance, Optional<Assignment> timetable, Fields fields) {
        Explanation explanation = new Explanation(instance, 10);
        fields.text("event")
                .ifPresentOrElse(
                        event -> explanation.ofEvent(
                                event, timetable.orElseGet(() -> Assignment.empty(instance.events()))),
                        () -> timetable.ifPresent(explanation::of));
        return explanation.figures().put("lines", explanation.lines());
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

    private <T> T heavy(Heavy<T> work) throws IOException, InterruptedException {
        if (heavyWork.getQueueLength() > MOST_UPLOADS || !heavyWork.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new Refusal(Refusal.Kind.BUSY, "the server is busy reading and writing other files").asInput();
        }
        try {
            return work.run();
        } finally {
            heavyWork.release();
        }
    }
}
