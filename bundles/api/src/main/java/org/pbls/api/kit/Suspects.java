package org.pbls.api.kit;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.model.TimetableView;

/**
 * Draws the event that a move starts from. The last breaches of required rules are about a few events in thousands, so where
 * there are such rules, many draws go to the events of a breach. The others keep the rest of the timetable moving.
 */
public final class Suspects {
    // The shares of the draws that go to a required rule, while one is broken, and to a weighted one.
    private static final double BROKEN = 0.4;
    private static final double COSTLY = 0.2;

    private final TimetableView timetable;
    private final RandomGenerator random;
    private final int events;
    private final boolean anyRequired;

    /** Follows a timetable. */
    public Suspects(TimetableView timetable, RandomGenerator random) {
        this.timetable = timetable;
        this.random = random;
        events = timetable.instance().events();
        anyRequired = Places.anyRequired(timetable.instance());
    }

    /** Returns a suspect for a share of the calls, and otherwise {@code NONE}. */
    public int sometimes() {
        double chance = anyRequired ? random.nextDouble() : 1;
        return chance < BROKEN + COSTLY
                ? timetable.suspect(chance < BROKEN && timetable.brokenRules() > 0, random)
                : NONE;
    }

    /** Returns a suspect or any other event, of which there must be one. */
    public int next() {
        int event = sometimes();
        return event == NONE ? random.nextInt(events) : event;
    }
}
