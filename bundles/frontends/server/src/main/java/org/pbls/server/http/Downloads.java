package org.pbls.server.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pbls.api.Names;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.text.Text;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Job;

/** A job's best timetable, in any format. */
record Downloads(Backend backend, Intake intake) {
    private static final Set<String> EXPORT = Set.of("format", "student", "teacher", "room", "term", "zone", "skip");
    private static final Map<String, String> MEDIA = Map.of(
            "sln", "text/plain;charset=utf-8",
            "csv", "text/csv;charset=utf-8",
            "html", "text/html;charset=utf-8",
            "ics", "text/calendar;charset=utf-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    void timetable(Job job, Exchange exchange) throws IOException, InterruptedException {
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
        byte[] body = intake.heavy(() -> {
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
}
