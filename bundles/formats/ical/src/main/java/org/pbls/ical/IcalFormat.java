package org.pbls.ical;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** The iCalendar (RFC 5545) of one student, teacher or room over a term. */
@Component
public final class IcalFormat implements TimetableFormat {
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
        new CalendarWriter(instance, Term.of(options), owner).write(timetable, out);
    }
}
