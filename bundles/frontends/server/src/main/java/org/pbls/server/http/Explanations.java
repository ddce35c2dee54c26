package org.pbls.server.http;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.pbls.explain.Explanation;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Footprint;
import org.pbls.server.jobs.Job;

/** What the explain command gives, for a job or for an upload. */
record Explanations(Backend backend, Intake intake) {
    void ofJob(Job job, Exchange exchange) throws IOException, InterruptedException {
        Fields fields = Fields.of(exchange.request(), Set.of("event"));
        exchange.json(200, intake.heavy(() -> {
            Job.Plan plan = job.plan();
            return explain(plan.instance(), Optional.of(plan.timetable()), fields);
        }));
    }

    void ofUpload(Exchange exchange) throws IOException, InterruptedException {
        try (Upload upload = Upload.of(exchange.request(), backend, Form.EXPLAIN.texts(), Form.EXPLAIN.files())) {
            exchange.json(200, intake.heavy(() -> {
                Instance instance = upload.instance();
                Footprint.require(instance, 1, backend.settings());
                return explain(instance, upload.timetable("timetable", instance, false), upload.fields)
                        .put("notes", upload.notes);
            }));
        }
    }

    private Figures explain(Instance instance, Optional<Assignment> timetable, Fields fields) {
        Assignment placed = timetable.orElseGet(() -> Assignment.empty(instance.events()));
        Explanation explanation =
                new Explanation(backend.scoring().tried(instance, placed), backend.scoring()::leeway, 10);
        fields.text("event")
                .ifPresentOrElse(
                        event -> explanation.ofEvent(event, placed), () -> timetable.ifPresent(explanation::of));
        return explanation.figures().put("lines", explanation.lines());
    }
}
