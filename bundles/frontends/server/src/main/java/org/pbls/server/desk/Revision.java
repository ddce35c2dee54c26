package org.pbls.server.desk;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.api.solver.Request;
import org.pbls.explain.Finding;
import org.pbls.explain.Wording;
import org.pbls.hosting.PreparedRun;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Objectives;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Score;
import org.pbls.server.jobs.Job;
import org.pbls.server.store.Part;

/** What a job takes over from its parent. It is all copied, so the parent may be deleted. Immutable. */
public final class Revision {
    /**
     * What is the same whatever the data.
     *
     * @param input what was said of the parent's upload
     */
    public record Parent(int id, String label, Figures input) {}

    private final Parent parent;
    private final Earlier earlier;
    private final Instance instance;

    /** A class whose room is gone has a slot and no room. */
    private final Assignment timetable;

    private final List<Change> amendments;

    private Revision(Parent parent, Earlier earlier, Instance instance, Assignment timetable, List<Change> amendments) {
        this.parent = parent;
        this.earlier = earlier;
        this.instance = instance;
        this.timetable = timetable;
        this.amendments = amendments;
    }

    /** Returns a job as it stands with its edits, under the options of a new job. Weights among those replace the edited ones. */
    public static Revision of(Sitting sitting, OptionValues options) {
        Job job = sitting.job();
        return new Revision(
                new Parent(job.id(), job.request().label(), job.input()),
                Earlier.of(sitting.instance(), sitting.timetable()),
                sitting.instance(),
                sitting.timetable(),
                Journal.of(job).amendments().stream()
                        .filter(change -> !(options.has(Options.WEIGHTS) && Weights.isPapers(change.fact())))
                        .toList());
    }

    /** Returns this with the parent's data, and the rules and weights of some options. */
    public Revision withOptions(OptionValues options, Scoring scoring) {
        return new Revision(parent, earlier, options.appliedTo(instance, scoring), timetable, amendments);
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
        Set<Change> kept = new LinkedHashSet<>();
        Map<String, Set<String>> fates = new LinkedHashMap<>();
        for (Change amendment : amendments) {
            Consumer<String> fate = words -> fates.computeIfAbsent(words, key -> new LinkedHashSet<>())
                    .add(amendment.fact().describe(instance));
            List<Change> changes = amendment.fact().carried(amendment, same);
            if (changes.isEmpty()) {
                fate.accept("These edits are dropped, as the new data lacks their class, time, room or rule: ");
            }
            for (Change change : changes) {
                List<Integer> now = change.fact().in(fresh, carried);
                if (now.equals(change.before())) {
                    kept.add(change);
                    fate.accept("These edits are kept, though the new data does not have them: ");
                } else if (!now.equals(change.after())) {
                    fate.accept("These edits are dropped, as the new data changes the same thing: ");
                }
            }
        }
        fates.forEach((words, facts) -> notes.accept(words + Wording.some(List.copyOf(facts))));
        Instance amended =
                kept.isEmpty() ? fresh : scoring.bound(new Draft(fresh, carried, List.copyOf(kept)).instance());
        return new Revision(
                parent, earlier.withDays(same::dayName), amended, Footing.byPins(amended, carried), List.copyOf(kept));
    }

    /**
     * Returns the run. Unless the options set a stability, it moves as little as it can.
     *
     * @param from a timetable to start from in place of the parent's
     */
    public PreparedRun prepare(OptionValues options, String label, Optional<Assignment> from, Scoring scoring) {
        Footing footing = Footing.of(instance, from.orElse(timetable));
        int stability = options.get(Options.STABILITY)
                .orElseGet(() -> Footing.steadiest(instance, scoring.score(instance, footing.start())));
        Instance anchored = Objectives.anchor(instance, footing.anchor(), stability);
        Request.Builder request = options.request().label(label).from(footing.start());
        Score start = scoring.score(anchored, footing.start());
        if (start.feasible() && !options.has(Options.STABILITY) && !options.has(Options.TARGET)) {
            // Nothing more has to move, so there is nothing to search for.
            request.target(start.total());
        }
        return new PreparedRun(anchored, request.build(), Finding.in(anchored, scoring::leeway));
    }

    public Parent parent() {
        return parent;
    }

    public Instance instance() {
        return instance;
    }

    /** Returns what the new job is to keep. */
    public Map<Part, Figures> documents(Figures input) {
        return Map.of(
                Part.INPUT,
                input,
                Part.EDITS,
                Journal.inheriting(amendments).figures(),
                Part.EARLIER,
                earlier.figures());
    }
}
