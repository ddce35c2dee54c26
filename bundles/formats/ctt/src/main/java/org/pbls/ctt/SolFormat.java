package org.pbls.ctt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pbls.model.Assignment.UNPLACED;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.ROOM;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.InputException;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.io.rules.Likeness;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Week;
import org.pbls.text.encoding.Encoding;

/** The timetables of .ctt instances: a course, a room, a day and a period for each lecture that is placed. */
@Component
public final class SolFormat implements TimetableFormat {
    /** The room of an event that needs none. */
    static final String NO_ROOM = "-";

    private final Optional<Charset> encoding;

    /** Called by Declarative Services. */
    public SolFormat() {
        this(Optional.empty());
    }

    private SolFormat(Optional<Charset> encoding) {
        this.encoding = encoding;
    }

    @Override
    public TimetableFormat reading(Map<String, List<String>> options) {
        return new SolFormat(Encoding.given(options));
    }

    @Override
    public String extension() {
        return "sol";
    }

    @Override
    public boolean showsScore() {
        return false;
    }

    @Override
    public Assignment read(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return read(instance, file, false, notes);
    }

    @Override
    public Assignment readEarlier(Instance instance, Path file, Consumer<String> notes) throws IOException {
        return read(instance, file, true, notes);
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        Labels labels = instance.labels();
        // All names, so that writing an empty timetable shows whether any other can be written.
        IntStream.range(0, instance.events()).forEach(event -> Lines.asWord(labels.name(EVENT, event), ".sol"));
        IntStream.range(0, instance.rooms()).forEach(room -> Lines.asWord(labels.name(ROOM, room), ".sol"));
        Likeness likeness = new Likeness(instance);
        Week week = instance.week();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        Map<String, Integer> written = new HashMap<>();
        for (int event = 0; event < timetable.events(); event++) {
            int slot = timetable.slotOf(event);
            int room = timetable.roomOf(event);
            if (slot == UNPLACED) {
                continue;
            }
            String course = labels.name(EVENT, event);
            int readAs = labels.meetingsOf(event)[written.merge(course, 1, Integer::sum) - 1];
            if (!likeness.alike(event, readAs)) {
                throw new InputException(
                        ".sol cannot tell which meeting of " + course + " is left out, and they differ; use .sln");
            }
            text.write(course + " " + (room == UNPLACED ? NO_ROOM : labels.name(ROOM, room)) + " " + week.dayOf(slot)
                    + " " + week.periodOf(slot) + "\n");
        }
        text.flush();
    }

    private Assignment read(Instance instance, Path file, boolean earlier, Consumer<String> notes) throws IOException {
        try (Lines in = new Lines(file, encoding, Allowance.beside(instance, file.toString()), notes)) {
            return new SolReader(instance, in).read(file, earlier, notes);
        }
    }
}
