package org.pbls.ical;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** The iCalendar (RFC 5545) of one student, group, teacher or room over a term. */
@Component
public final class IcalFormat implements TimetableFormat {
    /** The seconds since then fit iCalendar's integers for 68 years. */
    private static final Instant SEQUENCE_EPOCH = Instant.parse("2025-01-01T00:00:00Z");

    private final AtomicInteger sequence = new AtomicInteger();

    @Override
    public String extension() {
        return "ics";
    }

    @Override
    public boolean showsScore() {
        return false;
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        write(instance, timetable, Map.of(), out);
    }

    @Override
    public void write(Instance instance, Assignment timetable, Map<String, String> options, OutputStream out)
            throws IOException {
        Owner owner = Owner.of(instance, timetable, options);
        new CalendarWriter(instance, Term.of(options), owner, Identities.of(instance, owner, options), nextSequence())
                .write(timetable, out);
    }

    /** Nothing is kept from one export to the next, so the clock is what makes a later one's number higher. */
    private int nextSequence() {
        int seconds = (int) Duration.between(SEQUENCE_EPOCH, Instant.now()).toSeconds();
        return sequence.updateAndGet(last -> Math.max(last + 1, seconds));
    }
}
