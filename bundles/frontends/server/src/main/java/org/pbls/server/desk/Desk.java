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

    /** It prices moves by the rules alone: moving a class by hand is free. */
    private final Timetable live;

    private @Nullable Assignment loaded;
    private @Nullable Verdict verdict;

    Desk(Instance instance) {
        this.instance = instance;
        Objective objective = instance.objective();
        live = new Timetable(
                objective.earlier().isEmpty()
                        ? instance
                        : instance.with(Objective.PAPER.withWeights(
                                objective.lastSlot(), objective.consecutive(), objective.singleClass())));
    }

    /** Returns one that has judged a timetable and a class already, so that the first class to be picked up waits for nothing. */
    public static Desk ready(Instance instance, Assignment timetable) {
        Desk desk = new Desk(instance);
        desk.verdict(timetable);
        if (instance.events() > 0) {
            Places.of(desk, timetable, 0, Assignment.UNPLACED);
        }
        return desk;
    }

    Instance instance() {
        return instance;
    }

    /** What does not fit is left out. */
    Timetable live(Assignment timetable) {
        if (!timetable.equals(loaded)) {
            live.load(timetable);
            loaded = timetable;
        }
        return live;
    }

    Verdict verdict(Assignment timetable) {
        if (verdict == null || !verdict.timetable().equals(timetable)) {
            verdict = Verdict.of(instance, timetable, live(timetable));
        }
        return verdict;
    }
}
