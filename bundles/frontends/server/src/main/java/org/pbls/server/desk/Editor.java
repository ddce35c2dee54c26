package org.pbls.server.desk;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.api.solver.Solution;
import org.pbls.explain.Destination;
import org.pbls.explain.Destinations;
import org.pbls.explain.Trial;
import org.pbls.explain.Wording;
import org.pbls.io.text.WeekTimes;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Pin;
import org.pbls.server.jobs.Refusal;

/** Judges one edit of a job that has ended, and stores it. A refusal leaves the job as it was. */
public final class Editor {
    /**
     * An edit that is on the disk.
     *
     * @param text what was done, in words
     * @param desk the job's instance as it is now
     */
    public record Done(String text, Desk desk) {}

    private final Sitting sitting;
    private final Instance instance;
    private final Assignment timetable;
    private final Journal journal;

    /** Takes the edition that the user was looking at, if they have said. */
    public Editor(Sitting sitting, Optional<Integer> seen) {
        if (!sitting.ended()) {
            throw conflict("this timetable is still being solved; stop that first, or wait for its end");
        }
        if (seen.filter(edition -> edition != sitting.job().edition()).isPresent()) {
            throw conflict("this timetable has just been changed elsewhere, so nothing was done; look at it again");
        }
        this.sitting = sitting;
        instance = sitting.instance();
        timetable = sitting.timetable();
        journal = Journal.of(sitting.job());
    }

    /**
     * Moves a class.
     *
     * @param room the room that it must get, or none for any
     * @param swap whether to exchange it with the one class in the way, if there is one
     * @param force whether to move it even if that breaks a required rule
     */
    public Done move(int event, int slot, int room, boolean swap, boolean force) {
        Destination destination = new Destinations(sitting.live(), event).at(slot, room);
        String refusal = name(event) + " cannot go to " + Wording.place(instance, slot, room) + ": ";
        Trial trial = destination
                .move()
                .or(() -> destination.swap().filter(possible -> swap))
                .orElseThrow(() -> conflict(refusal + destination.obstacle()));
        if (trial.broken() > 0 && !force) {
            throw conflict(refusal + new Effects(instance, timetable, trial).breaks());
        }
        Stream<Integer> others = trial.changed().stream().filter(other -> other != event);
        return record(
                "Moved "
                        + Wording.some(Stream.concat(Stream.of(event), others)
                                .map(each -> journey(each, trial.after()))
                                .toList()),
                Change.between(instance, timetable, trial.after()));
    }

    /** Puts a class into the tray. */
    public Done remove(int event) {
        if (instance.pin(event).fixesSlot()) {
            throw conflict(name(event) + " is pinned; unpin it first");
        }
        return record(
                "Took " + name(event) + " out of " + placeOf(event, timetable),
                List.of(setting(new Fact.Place(event), List.of(NONE, NONE))));
    }

    /** Pins a class where it is. */
    public Done pin(int event, boolean withRoom) {
        int slot = timetable.slotOf(event);
        if (slot == NONE) {
            throw conflict(name(event) + " has no place to be pinned to");
        }
        Pin pin = new Pin(
                instance.week().dayOf(slot), instance.week().periodOf(slot), withRoom ? timetable.roomOf(event) : NONE);
        return record(
                "Pinned " + name(event) + " to " + Wording.place(instance, slot, pin.room()),
                List.of(setting(new Fact.Pinning(event), Fact.Pinning.valueOf(pin))));
    }

    public Done unpin(int event) {
        return record(
                "Unpinned " + name(event), List.of(setting(new Fact.Pinning(event), Fact.Pinning.valueOf(Pin.FREE))));
    }

    /** Says that a teacher, a group, a room or all the meetings of a course cannot have some slots, or can again. */
    public Done mark(Owner owner, Set<Integer> slots, boolean unavailable) {
        List<Change> changes = new ArrayList<>();
        for (int index : owner.markable(instance)) {
            for (int slot : slots) {
                changes.add(setting(new Fact.Absence(owner.kind(), index, slot), Fact.Absence.valueOf(unavailable)));
            }
        }
        if (changes.isEmpty()) {
            throw new InputException("a student has no times of their own; mark those of a group or a course");
        }
        return record(
                "Marked " + owner.name(instance) + " as " + (unavailable ? "unavailable" : "available") + " on "
                        + WeekTimes.of(instance).write(slots::contains),
                changes);
    }

    /** Changes the weight of the row of rules that has some number. */
    public Done weigh(int number, String typed) {
        List<Integer> row = Weights.rows(instance).stream()
                .filter(numbers -> numbers.contains(number))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no rule " + number));
        int weight = Weights.parse(typed, number);
        return record(
                "Made " + Weights.ruleOf(instance, number)
                        + (weight == Weights.REQUIRED ? " required" : " weigh " + weight),
                row.stream()
                        .map(each -> setting(new Fact.Weight(each), List.of(weight)))
                        .toList());
    }

    public Done undo() {
        Edit edit = journal.last().orElseThrow(() -> conflict("there is nothing to undo"));
        return replay(
                "Undone: " + edit.text(),
                edit.changes().stream().map(Change::reversed).toList(),
                -1);
    }

    public Done redo() {
        Edit edit = journal.undone().orElseThrow(() -> conflict("there is nothing to redo"));
        return replay(edit.text(), edit.changes(), 1);
    }

    static InputException conflict(String why) {
        return new Refusal(Refusal.Kind.CONFLICT, why).asInput();
    }

    private Done replay(String text, List<Change> changes, int steps) {
        Draft draft = new Draft(instance, timetable, changes);
        return store(text, deskOf(draft, changes), draft.timetable(), journal.stepped(steps));
    }

    /** A class that the changes leave no place for goes to the tray, as part of the same edit. */
    private Done record(String what, List<Change> asked) {
        List<Change> changes =
                new ArrayList<>(asked.stream().filter(Change::matters).toList());
        if (changes.isEmpty()) {
            throw conflict("that is how it is already");
        }
        Draft draft = new Draft(instance, timetable, changes);
        Desk desk = deskOf(draft, changes);
        Assignment wanted = draft.timetable();
        Assignment fitting = desk.live(wanted).snapshot();
        int[] evicted = IntStream.range(0, instance.events())
                .filter(event -> fitting.slotOf(event) != wanted.slotOf(event))
                .toArray();
        for (int event : evicted) {
            if (instance.pin(event).fixesSlot()) {
                throw conflict(name(event) + " is pinned to " + placeOf(event, timetable) + "; unpin it first");
            }
        }
        changes.addAll(Change.between(instance, wanted, fitting));
        String text = what
                + (evicted.length == 0 ? "" : ", which leaves out " + Wording.events(instance, Arrays.stream(evicted)));
        return store(text, desk, fitting, journal.with(new Edit(text, changes)));
    }

    private Desk deskOf(Draft draft, List<Change> changes) {
        return changes.stream().anyMatch(Change::ofData)
                ? new Desk(sitting.scoring().tried(draft.instance(), draft.timetable()))
                : sitting.desk();
    }

    private Done store(String text, Desk desk, Assignment edited, Journal next) {
        sitting.job()
                .amend(
                        desk.equals(sitting.desk()) ? Optional.empty() : Optional.of(desk.instance()),
                        new Solution(edited, sitting.scoring().score(desk.instance(), edited)),
                        next.figures());
        return new Done(text, desk);
    }

    private Change setting(Fact fact, List<Integer> value) {
        return new Change(fact, fact.in(instance, timetable), value);
    }

    private String journey(int event, Assignment after) {
        return name(event) + " from " + placeOf(event, timetable) + " to " + placeOf(event, after);
    }

    private String placeOf(int event, Assignment in) {
        return in.slotOf(event) == NONE ? "the tray" : Wording.place(instance, in.slotOf(event), in.roomOf(event));
    }

    private String name(int event) {
        return instance.labels().event(event);
    }
}
