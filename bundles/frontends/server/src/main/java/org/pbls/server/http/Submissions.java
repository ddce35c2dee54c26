package org.pbls.server.http;

import java.io.IOException;
import org.pbls.explain.Finding;
import org.pbls.hosting.PreparedRun;
import org.pbls.io.json.Figures;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Footprint;
import org.pbls.server.jobs.Job;

/** Turns an upload into a job. */
record Submissions(Backend backend, Intake intake) {
    private static final int LONGEST_LABEL = 200;

    void submit(Exchange exchange) throws IOException, InterruptedException {
        backend.jobs().requireRoom();
        Figures answer;
        try (Upload upload = Upload.of(exchange.request(), backend, Form.JOB.texts(), Form.JOB.files())) {
            OptionValues options = upload.fields.options();
            TextParameters.refuse(options, backend.solver().get());
            int threads =
                    backend.jobs().admit(options.request().build()).threads().orElse(1);
            answer = intake.heavy(() -> {
                Instance read = upload.instance();
                Footprint.require(read, threads, backend.settings());
                PreparedRun run = PreparedRun.of(
                        options,
                        labelOf(upload),
                        read,
                        upload.timetable(Options.FROM.name(), read, true),
                        backend.scoring());
                Job job = backend.jobs().submit(run.instance(), run.request());
                return job.figures()
                        .put("notes", upload.notes)
                        .put(
                                "findings",
                                run.findings().stream().map(Finding::figures).toList());
            });
        }
        exchange.response().setHeader("Location", Api.JOBS + "/" + answer.number("id"));
        exchange.json(201, answer);
    }

    private static String labelOf(Upload upload) {
        String label = upload.fields.text("label").orElse(upload.name());
        return label.substring(0, Math.min(LONGEST_LABEL, label.length()));
    }
}
