package org.pbls.ctt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.GROUP;
import static org.pbls.model.Labels.Kind.ROOM;
import static org.pbls.model.Labels.Kind.TEACHER;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Writes an instance that is a curriculum-based one, and refuses any other. */
final class CttWriter {
    private final Instance instance;
    private final Writer out;

    /** The first event of each course. */
    private final int[] courses;

    private CttWriter(Instance instance, Writer out) {
        this.instance = instance;
        this.out = out;
        courses = firstMeetings(IntStream.range(0, instance.events()));
    }

    static void write(Instance instance, OutputStream out) throws IOException {
        List<String> misfits = Misfits.of(instance);
        if (!misfits.isEmpty()) {
            throw new InputException(".ctt cannot hold " + String.join("; nor ", misfits));
        }
        CttWriter writer = new CttWriter(instance, new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
        writer.writeHeader();
        writer.writeSections(Penalty.leastDays(instance).orElseThrow());
        writer.out.flush();
    }

    private void writeHeader() throws IOException {
        line("Name:", "pbls");
        line("Courses:", courses.length);
        line("Rooms:", instance.rooms());
        line("Days:", instance.week().days());
        line("Periods_per_day:", instance.week().periods());
        line("Curricula:", instance.groups().count());
        line(
                "Constraints:",
                Arrays.stream(courses).map(course -> barred(course).length).sum());
    }

    private void writeSections(int[] leastDays) throws IOException {
        line("\nCOURSES:");
        for (int course : courses) {
            line(
                    name(EVENT, course),
                    name(TEACHER, instance.teachers().of(course)[0]),
                    instance.labels().meetingsOf(course).length,
                    leastDays[course],
                    instance.size(course));
        }
        line("\nROOMS:");
        for (int room = 0; room < instance.rooms(); room++) {
            line(name(ROOM, room), instance.capacity(room));
        }
        line("\nCURRICULA:");
        for (int group = 0; group < instance.groups().count(); group++) {
            int[] members = firstMeetings(Arrays.stream(instance.groups().eventsOf(group)));
            line(
                    name(GROUP, group),
                    members.length
                            + Arrays.stream(members)
                                    .mapToObj(course -> " " + name(EVENT, course))
                                    .collect(Collectors.joining()));
        }
        line("\nUNAVAILABILITY_CONSTRAINTS:");
        for (int course : courses) {
            for (int slot : barred(course)) {
                line(
                        name(EVENT, course),
                        instance.week().dayOf(slot),
                        instance.week().periodOf(slot));
            }
        }
        line("\nEND.");
    }

    private int[] firstMeetings(IntStream events) {
        return events.filter(event -> instance.labels().meetingsOf(event)[0] == event)
                .toArray();
    }

    private int[] barred(int event) {
        return IntStream.range(0, instance.slots())
                .filter(slot -> !instance.available(event, slot))
                .toArray();
    }

    private String name(Labels.Kind kind, int index) {
        return Lines.asWord(instance.labels().name(kind, index), ".ctt");
    }

    private void line(Object... words) throws IOException {
        out.write(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
    }
}
