package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.files.Folders;
import org.pbls.io.options.Naming;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Job;

/** A job's timetable or data, and the template, in any format. */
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
            "zip",
            "application/zip",
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    /** Even if each character takes nine, the headers stay within Jetty's 8 KB. */
    private static final int LONGEST_NOTE = 600;

    private static final List<String> TEMPLATE = List.of("events", "groups", "rooms", "rules", "teachers", "week");

    private interface Writing {
        void to(Spool body) throws IOException;
    }

    void timetable(Job job, Exchange exchange) throws IOException, InterruptedException {
        Fields fields = Fields.of(exchange.request(), Form.TIMETABLE.texts());
        String extension = extensionIn(fields, "sln");
        TimetableFormat format = backend.formats().get().timetableFormat(extension);
        Map<String, String> options = fields.options().forFormat();
        send(exchange, "job-" + job.id(), extension, body -> {
            Job.Plan plan = job.plan();
            format.write(
                    backend.scoring().forWriting(format, plan.instance(), plan.timetable()),
                    plan.timetable(),
                    options,
                    body);
        });
    }

    /** Sends a job's data, with its edits. */
    void instance(Job job, Exchange exchange) throws IOException, InterruptedException {
        sendInstance(exchange, "job-" + job.id() + "-data", job::instance);
    }

    void template(Exchange exchange) throws IOException, InterruptedException {
        sendInstance(exchange, "template", this::example);
    }

    /** What the format has to leave out is listed in a header. */
    private void sendInstance(Exchange exchange, String name, Intake.Heavy<Instance> instance)
            throws IOException, InterruptedException {
        String extension = extensionIn(Fields.of(exchange.request(), Set.of("format")), "xlsx");
        InstanceFormat format = backend.formats().get().instanceFormat(extension);
        send(exchange, name, extension, body -> {
            List<String> notes = new ArrayList<>();
            format.write(instance.run(), body, note -> notes.add(Naming.FIELDS.reword(note)));
            if (!notes.isEmpty()) {
                String text = String.join(" ", notes);
                exchange.response()
                        .setHeader(
                                "Pbls-Note",
                                URLEncoder.encode(text.substring(0, Math.min(LONGEST_NOTE, text.length())), UTF_8)
                                        .replace("+", "%20"));
            }
        });
    }

    private Instance example() throws IOException {
        Path folder = Files.createTempDirectory(backend.uploads(), "template");
        try {
            for (String table : TEMPLATE) {
                Files.write(folder.resolve(table + ".csv"), Page.resource("template/" + table + ".csv"));
            }
            return backend.formats().get().readInstance(folder);
        } finally {
            Folders.delete(folder);
        }
    }

    private void send(Exchange exchange, String name, String extension, Writing writing)
            throws IOException, InterruptedException {
        Spool body = intake.spool();
        try {
            intake.heavy(() -> {
                writing.to(body);
                return body;
            });
            exchange.response()
                    .setHeader(
                            "Content-Disposition",
                            "attachment; filename=\"" + name + "." + Text.slug(extension) + "\"");
            body.send(exchange, MEDIA.getOrDefault(extension, "application/octet-stream"));
        } finally {
            body.discard();
        }
    }

    private static String extensionIn(Fields fields, String otherwise) {
        return fields.text("format").orElse(otherwise).toLowerCase(Locale.ROOT);
    }
}
