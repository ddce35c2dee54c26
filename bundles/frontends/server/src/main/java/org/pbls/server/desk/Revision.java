package org.pbls.server.desk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.api.format.Booking;
import org.pbls.explain.Changes;
import org.pbls.explain.Wording;
import org.pbls.io.json.Figures;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.server.jobs.Job;
import org.pbls.server.store.Part;

/** What a job takes over from its parent. It is all copied, so the parent may be deleted. Immutable. */
public final class Revision {
    /**
     * What is the same whatever the data.
     *
     * @param input what was said of the parent's upload
     * @param bookings the parent's timetable
     */
    public record Parent(int id, String label, Figures input, List<Booking> bookings) {}

    private final Parent parent;
    private final Instance instance;
    private final Assignment timetable;
    private final List<Change> amendments;

    private Revision(Parent parent, Instance instance, Assignment timetable, List<Change> amendments) {
        this.parent = parent;
        this.instance = instance;
        this.timetable = timetable;
        this.amendments = amendments;
    }

    /** Returns a job as it stands, with its edits. */
    public static Revision of(Sitting sitting) {
        Job job = sitting.job();
        Parent parent = new Parent(
                job.id(), job.request().label(), job.input(), Booking.of(sitting.instance(), sitting.timetable()));
        return new Revision(
                parent, sitting.instance(), sitting.timetable(), Journal.of(job).amendments());
    }

    /**
     * Returns this with new data. A pin, time or weight that was changed by hand is changed in that too, unless the new data has
     * changed it itself. From then on it is the data's, and a later upload can take it back.
     *
     * @param notes takes what was kept and what was not
     */
    public Revision withData(Instance fresh, Scoring scoring, Consumer<String> notes) {
        Correspondence same = new Correspondence(instance, fresh);
        if (instance.events() > 0
                && IntStream.range(0, instance.events())
                        .allMatch(event -> same.of(Labels.Kind.EVENT, event).isEmpty())) {
            throw new InputException("this data has none of the classes of job " + parent.id
                    + "; if it is for another timetable, start a new one");
        }
        Assignment carried = same.timetable(timetable);
        List<Change> kept = new ArrayList<>();
        Map<String, Set<String>> fates = new LinkedHashMap<>();
        for (Change amendment : amendments) {
            Consumer<String> fate = words -> fates.computeIfAbsent(words, key -> new LinkedHashSet<>())
                    .add(amendment.fact().describe(instance));
            Optional<Change> change = amendment.fact().carried(amendment, same);
            Optional<List<Integer>> now = change.map(found -> found.fact().in(fresh, carried));
            if (change.isEmpty()) {
                fate.accept("These edits are dropped, as the new data lacks their class, time, room or rule: ");
            } else if (now.equals(change.map(Change::before))) {
                kept.add(change.get());
                fate.accept("These edits are kept, though the new data does not have them: ");
            } else if (!now.equals(change.map(Change::after))) {
                fate.accept("These edits are dropped, as the new data changes the same thing: ");
            }
        }
        fates.forEach((words, facts) -> notes.accept(words + Wording.some(List.copyOf(facts))));
        Instance amended = kept.isEmpty() ? fresh : scoring.bound(new Draft(fresh, carried, kept).instance());
        return new Revision(parent, amended, Footing.byPins(amended, carried), kept);
    }

    /** Returns what has changed in a job since it was made from its parent, and for whom; nothing if it has no parent. */
    public static Optional<Figures> changes(Sitting sitting) {
        return sitting.job()
                .document(Part.EARLIER)
                .map(stored -> new Changes(
                                stored.objects("bookings").stream()
                                        .map(Revision::bookingOf)
                                        .toList(),
                                Booking.of(sitting.instance(), sitting.timetable()),
                                Optional.of(sitting.instance()))
                        .figures());
    }

    public Parent parent() {
        return parent;
    }

    public Instance instance() {
        return instance;
    }

    /** A class whose room is gone has a slot and no room. */
    public Assignment timetable() {
        return timetable;
    }

    /** Returns what the new job is to keep. */
    public Map<Part, Figures> documents() {
        return Map.of(
                Part.EDITS, Journal.inheriting(amendments).figures(),
                Part.EARLIER,
                        new Figures()
                                .put(
                                        "bookings",
                                        parent.bookings.stream()
                                                .map(Revision::figuresOf)
                                                .toList()));
    }

    private static Figures figuresOf(Booking booking) {
        return new Figures()
                .put("event", booking.event())
                .put("day", booking.day())
                .put("start", booking.start())
                .put("room", booking.room())
                .put("students", booking.students())
                .put("teachers", booking.teachers());
    }

    private static Booking bookingOf(Figures figures) {
        return new Booking(
                figures.text("event"),
                "",
                figures.text("day"),
                figures.text("start"),
                "",
                figures.text("room"),
                figures.number("students").intValue(),
                figures.text("teachers"));
    }
}
