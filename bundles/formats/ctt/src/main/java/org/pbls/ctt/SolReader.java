package org.pbls.ctt;

import static org.pbls.model.Assignment.UNPLACED;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.ROOM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Reads one .sol file. A course's lines go to its lectures in their order. */
final class SolReader {
    private static final int MOST_NOTES = 10;

    private final Instance instance;
    private final Lines in;
    private final Map<String, int[]> lectures = new HashMap<>();
    private final Map<String, Integer> linesOf = new HashMap<>();
    private final Map<String, Integer> roomsByName = new HashMap<>();
    private final int[] slots;
    private final int[] rooms;

    SolReader(Instance instance, Lines in) {
        this.instance = instance;
        this.in = in;
        Labels labels = instance.labels();
        IntStream.range(0, instance.events())
                .forEach(event -> lectures.computeIfAbsent(
                        Lines.composed(labels.name(EVENT, event)), name -> labels.meetingsOf(event)));
        IntStream.range(0, instance.rooms())
                .forEach(room -> roomsByName.put(Lines.composed(labels.name(ROOM, room)), room));
        slots = new int[instance.events()];
        Arrays.fill(slots, UNPLACED);
        rooms = slots.clone();
    }

    /** In an earlier timetable, a line that the instance has no place for is noted and left out. */
    Assignment read(Path file, boolean earlier, Consumer<String> notes) throws IOException {
        int skipped = 0;
        while (in.next()) {
            in.requireWords(4, "a course, a room, a day and a period");
            // What is no number at all is damage, and not a change of the instance.
            in.number(in.word(2), "a day", 0, Integer.MAX_VALUE);
            in.number(in.word(3), "a period", 0, Integer.MAX_VALUE);
            try {
                place();
            } catch (InputException e) {
                if (!earlier || skipped == Instance.MAX_EVENTS) {
                    throw e;
                }
                if (++skipped <= MOST_NOTES) {
                    notes.accept(e.getMessage() + ". The line is left out.");
                }
            }
        }
        if (skipped > 0 && linesOf.isEmpty()) {
            throw in.error("none of its lectures is in the instance; is it for another one?");
        }
        if (skipped > MOST_NOTES) {
            notes.accept(file + ": " + skipped + " lines are left out in all");
        }
        long missing = Arrays.stream(slots).filter(slot -> slot == UNPLACED).count();
        if (missing > 0) {
            notes.accept(file + ": there is no line for " + missing + " of the " + slots.length
                    + " lectures, which count as unplaced");
        }
        return Assignment.of(slots, rooms);
    }

    private void place() {
        String course = in.word(0);
        int[] events = in.known("course", course, lectures);
        int read = linesOf.getOrDefault(course, 0);
        if (read == events.length) {
            throw in.error("the course " + course + " has more lines than lectures, which is " + events.length);
        }
        int event = events[read];
        int slot = in.slot(2, instance.week());
        rooms[event] = !instance.needsRoom(event) && in.word(1).equals(SolFormat.NO_ROOM)
                ? UNPLACED
                : in.known("room", in.word(1), roomsByName);
        slots[event] = slot;
        linesOf.put(course, read + 1);
    }
}
