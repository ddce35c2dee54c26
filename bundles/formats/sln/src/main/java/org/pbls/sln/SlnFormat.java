package org.pbls.sln;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.pbls.model.Assignment.UNPLACED;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.TimetableFormat;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.text.IntReader;

/** The competitions' timetable format: a slot and a room for each event, or -1 -1 for one that is left out. One that needs no room has -1 for it. */
@Component
public final class SlnFormat implements TimetableFormat {
    @Override
    public String extension() {
        return "sln";
    }

    @Override
    public boolean showsScore() {
        return false;
    }

    @Override
    public Assignment read(Instance instance, Path file, Consumer<String> notes) throws IOException {
        int events = instance.events();
        int[] slots = new int[events];
        int[] rooms = new int[events];
        try (IntReader in = new IntReader(file)) {
            for (int event = 0; event < events; event++) {
                if (!in.hasNext()) {
                    throw in.error("expected a slot and a room for each of the instance's " + events
                            + " events, but the file ends after " + event + "; is it for another instance?");
                }
                slots[event] = in.require("the slot of event " + event, UNPLACED, instance.slots() - 1);
                rooms[event] = slots[event] == UNPLACED
                        ? noRoom(in, event)
                        : in.require(
                                "the room of event " + event,
                                instance.needsRoom(event) ? 0 : UNPLACED,
                                instance.rooms() - 1);
            }
            in.requireEnd("the instance's " + events + " events (is it for another instance?)");
        }
        return Assignment.of(slots, rooms);
    }

    @Override
    public void write(Instance instance, Assignment timetable, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int event = 0; event < timetable.events(); event++) {
            text.append(timetable.slotOf(event))
                    .append(' ')
                    .append(timetable.roomOf(event))
                    .append('\n');
        }
        out.write(text.toString().getBytes(US_ASCII));
    }

    private static int noRoom(IntReader in, int event) throws IOException {
        if (in.next(UNPLACED, UNPLACED) == IntReader.NONE) {
            throw in.expected("-1 for the room of event " + event + ", as its slot is -1");
        }
        return UNPLACED;
    }
}
