package org.pbls.server.http;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.memory.TooLarge;
import org.pbls.io.options.Naming;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Job;
import org.pbls.server.jobs.Refusal;

/** A job's best timetable, in any format. */
record Downloads(Backend backend, Intake intake) {
    private static final Map<String, String> MEDIA = Map.of(
            "sln",
            "text/plain;charset=utf-8",
            "csv",
            "text/csv;charset=utf-8",
            "fet",
            "application/xml;charset=utf-8",
            "html",
            "text/html;charset=utf-8",
            "ics",
            "text/calendar;charset=utf-8",
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    void timetable(Job job, Exchange exchange) throws IOException, InterruptedException {
        Fields fields = Fields.of(exchange.request(), Form.TIMETABLE.texts());
        String extension = fields.text("format").orElse("sln").toLowerCase(Locale.ROOT);
        TimetableFormat format = backend.formats().get().timetableFormat(extension);
        Map<String, String> options = fields.options().forFormat();
        Spool body = intake.spool();
        try {
            intake.heavy(() -> {
                Assignment timetable = job.best().timetable();
                write(
                        format,
                        backend.scoring().forWriting(format, job.instance(), timetable),
                        timetable,
                        options,
                        body);
                return body;
            });
            exchange.response()
                    .setHeader(
                            "Content-Disposition",
                            "attachment; filename=\"job-" + job.id() + "." + Text.slug(extension) + "\"");
            body.send(exchange, MEDIA.getOrDefault(extension, "application/octet-stream"));
        } finally {
            body.discard();
        }
    }

    private static void write(
            TimetableFormat format, Instance instance, Assignment timetable, Map<String, String> options, Spool body)
            throws IOException {
        try {
            format.write(instance, timetable, options, body);
        } catch (InputException e) {
            if (!e.problems().isEmpty() || TooLarge.caused(e) || e.getCause() instanceof Refusal) {
                throw e;
            }
            // A format cannot know its front end, and names options as the shell does.
            throw new InputException(Naming.FIELDS.reword(String.valueOf(e.getMessage())), e);
        }
    }
}
