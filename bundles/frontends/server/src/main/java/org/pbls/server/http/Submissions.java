package org.pbls.server.http;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pbls.explain.Finding;
import org.pbls.hosting.PreparedRun;
import org.pbls.io.json.Figures;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.server.Backend;
import org.pbls.server.desk.Owner;
import org.pbls.server.desk.Revision;
import org.pbls.server.jobs.Footprint;
import org.pbls.server.jobs.Job;
import org.pbls.server.store.Part;

/** Turns an upload into a job, which may be a revision of another. */
record Submissions(Backend backend, Intake intake, Desks desks) {
    private static final int LONGEST_LABEL = 200;
    private static final int COURSES_IN_LABEL = 2;

    void submit(Exchange exchange) throws IOException, InterruptedException {
        backend.jobs().requireRoom();
        Job job;
        try (Upload upload = Upload.of(exchange.request(), backend, Form.JOB.texts(), Form.JOB.files())) {
            OptionValues options = upload.fields.options();
            TextParameters.refuse(options, backend.solver().get());
            int threads =
                    backend.jobs().admit(options.request().build()).threads().orElse(1);
            Optional<String> parent = upload.fields.text("parent");
            if (parent.isPresent()) {
                Revision revision = desks.at(Exchange.numberOf(parent.get()), sitting -> Revision.of(sitting, options));
                job = intake.heavy(() -> revise(revision, upload, threads));
            } else {
                job = intake.heavy(() -> start(upload, threads));
            }
        }
        exchange.response().setHeader("Location", Api.JOBS + "/" + job.id());
        exchange.json(201, job.figures().putAll(job.input()));
    }

    static String cut(String label) {
        return label.codePointCount(0, label.length()) > LONGEST_LABEL
                ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL))
                : label;
    }

    private Job start(Upload upload, int threads) {
        Instance read = read(upload, threads);
        PreparedRun run = PreparedRun.of(
                upload.fields.options(),
                cut(upload.fields.text("label").or(upload::name).orElseGet(() -> coursesOf(read))),
                read,
                upload.timetable(Options.FROM.name(), read, true),
                backend.scoring());
        return backend.jobs().submit(run.instance(), run.request(), 0, Map.of(Part.INPUT, inputOf(upload, run)));
    }

    private Job revise(Revision parent, Upload upload, int threads) {
        Scoring scoring = backend.scoring();
        OptionValues options = upload.fields.options();
        Revision revision = upload.hasInstance()
                ? parent.withData(read(upload, threads), scoring, upload.notes::add)
                : parent.withOptions(options, scoring);
        PreparedRun run = revision.prepare(
                options,
                cut(upload.fields.text("label").orElse(parent.parent().label())),
                upload.timetable(Options.FROM.name(), revision.instance(), true),
                scoring);
        Figures own = inputOf(upload, run);
        Figures input = upload.hasInstance() ? own : inherited(parent.parent().input(), own);
        return backend.jobs()
                .submit(run.instance(), run.request(), parent.parent().id(), revision.documents(input));
    }

    private Instance read(Upload upload, int threads) {
        Instance read = upload.instance();
        Footprint.require(read, threads, backend.settings());
        return read;
    }

    private static Figures inputOf(Upload upload, PreparedRun run) {
        return new Figures()
                .put("notes", upload.notes)
                .put("findings", run.findings().stream().map(Finding::figures).toList())
                .put("reading", upload.fields.options().forReading());
    }

    /** The data is still the parent's, so its notes and reading options hold. Edits may have changed the findings. */
    private static Figures inherited(Figures parents, Figures own) {
        List<String> notes = Stream.concat(parents.texts("notes").stream(), own.texts("notes").stream())
                .distinct()
                .toList();
        return own.put("notes", notes).put("reading", parents.asMap().get("reading"));
    }

    /** As in {@code ALG1, ANA2 and 16 more}. */
    private static String coursesOf(Instance instance) {
        List<String> courses = Owner.all(instance, Labels.Kind.EVENT)
                .map(course -> course.name(instance))
                .toList();
        return courses.size() <= COURSES_IN_LABEL + 1
                ? String.join(", ", courses)
                : String.join(", ", courses.subList(0, COURSES_IN_LABEL)) + " and "
                        + (courses.size() - COURSES_IN_LABEL) + " more courses";
    }
}
