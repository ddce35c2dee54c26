package org.pbls.server.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.options.Naming;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Job;

/** A job's best timetable, in any format. */
record Downloads(Backend backend, Intake intake) {
    private static final Map<String, String> MEDIA = Map.of(
            "sln", "text/plain;charset=utf-8",
            "csv", "text/csv;charset=utf-8",
            "html", "text/html;charset=utf-8",
            "ics", "text/calendar;charset=utf-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    void timetable(Job job, Exchange exchange) throws IOException, InterruptedException {
        Fields fields = Fields.of(exchange.request(), Form.TIMETABLE.texts());
        String extension = fields.text("format").orElse("sln").toLowerCase(Locale.ROOT);
        TimetableFormat format = backend.formats().get().timetableFormat(extension);
        Map<String, String> options = fields.options().forFormat();
        byte[] body = intake.heavy(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Instance instance = job.instance();
            Assignment timetable = job.best().timetable();
            try {
                format.write(instance, timetable, options, bytes);
            } catch (InputException e) {
                // A format cannot know its front end, and names options as the shell does.
                throw e.problems().isEmpty()
                        ? new InputException(Naming.FIELDS.reword(String.valueOf(e.getMessage())), e)
                        : e;
            }
            return bytes.toByteArray();
        });
        exchange.response()
                .setHeader(
                        "Content-Disposition",
                        "attachment; filename=\"job-" + job.id() + "." + Text.slug(extension) + "\"");
        exchange.send(200, MEDIA.getOrDefault(extension, "application/octet-stream"), body);
    }
}
