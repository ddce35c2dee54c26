package org.pbls.server.http;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pbls.api.InputException;
import org.pbls.api.solver.Request;
import org.pbls.explain.Finding;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Objectives;
import org.pbls.io.options.Quantities;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Footprint;
import org.pbls.server.jobs.Job;

/** Turns an upload into a job. */
record Submissions(Backend backend, Intake intake) {
    void submit(Exchange exchange) throws IOException, InterruptedException {
        backend.jobs().requireRoom();
        Figures answer;
        try (Upload upload = Upload.of(exchange.request(), backend, JobForm.OPTIONS, Set.of("instance", "from"))) {
            Request.Builder request =
                    JobForm.request(upload.fields, backend.solver().get());
            int threads = backend.jobs().admit(request.build()).threads().orElse(1);
            answer = intake.heavy(() -> {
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
        exchange.response().setHeader("Location", Api.JOBS + "/" + answer.number("id"));
        exchange.json(201, answer);
    }
}
