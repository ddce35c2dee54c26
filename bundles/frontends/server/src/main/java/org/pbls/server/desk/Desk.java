package org.pbls.server.desk;

import org.jspecify.annotations.Nullable;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Objective;
import org.pbls.model.Timetable;

/** A job's instance with the tables that judge moves, which are too dear to build for each request. Not thread-safe. */
public final class Desk {
    /** As the job has it, and bound. */
    private final Instance instance;

    private @Nullable Timetable live;
    private @Nullable Assignment loaded;
    private @Nullable Verdict verdict;

    public Desk(Instance instance) {
        this.instance = instance;
    }

    public Instance instance() {
        return instance;
    }

    boolean unused() {
        return live == null;
    }

    /** Returns a timetable that prices moves by the rules alone: moving a class by hand is free. What does not fit is left out. */
    Timetable live(Assignment timetable) {
        if (live == null) {
            Objective objective = instance.objective();
            live = new Timetable(
                    objective.earlier().isEmpty()
                            ? instance
                            : instance.with(Objective.PAPER.withWeights(
                                    objective.lastSlot(), objective.consecutive(), objective.singleClass())));
        }
        if (!timetable.equals(loaded)) {
            live.load(timetable);
            loaded = timetable;
        }
        return live;
    }

    Verdict verdict(Assignment timetable) {
        if (verdict == null || !verdict.timetable().equals(timetable)) {
            verdict = Verdict.of(instance, timetable, () -> live(timetable));
        }
        return verdict;
    }
}
