package org.pbls.ctt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pbls.model.Assignment.UNPLACED;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.ROOM;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Week;

/** The timetables of .ctt instances: a course, a room, a day and a period for each lecture that is placed. */
@Component
public final class SolFormat implements TimetableFormat {
    @Override
    public String extension() {
        return "sol";
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        Labels labels = instance.labels();
        Week week = instance.week();
        StringBuilder text = new StringBuilder();
        for (int event = 0; event < timetable.events(); event++) {
            int slot = timetable.slotOf(event);
            if (slot != UNPLACED) {
                text.append(labels.name(EVENT, event) + " " + labels.name(ROOM, timetable.roomOf(event)) + " "
                        + week.dayOf(slot) + " " + week.periodOf(slot) + "\n");
            }
        }
        out.write(text.toString().getBytes(UTF_8));
    }
}
