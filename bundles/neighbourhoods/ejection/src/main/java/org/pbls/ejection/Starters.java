package org.pbls.ejection;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.api.kit.Suspects;
import org.pbls.model.TimetableView;

/**
 * Chooses the event that starts a chain. A few small events can always move at no cost, and would use up most of the
 * time doing so to no effect. So an event that has started a chain sits out its next few turns.
 */
final class Starters {
    private final TimetableView timetable;
    private final RandomGenerator random;
    private final double unplacedShare;
    private final int restTurns;
    private final int[] resting;
    private final Suspects suspects;

    Starters(TimetableView timetable, RandomGenerator random, double unplacedShare, int restTurns) {
        this.timetable = timetable;
        this.random = random;
        this.unplacedShare = unplacedShare;
        this.restTurns = restTurns;
        suspects = new Suspects(timetable, random);
        resting = new int[timetable.instance().events()];
    }

    int next() {
        if (resting.length == 0) {
            return NONE;
        }
        if (timetable.unplaced() > 0 && random.nextDouble() < unplacedShare) {
            return timetable.unplacedEvent(random.nextInt(timetable.unplaced()));
        }
        int suspect = suspects.sometimes();
        if (suspect != NONE) {
            return suspect;
        }
        int event = random.nextInt(resting.length);
        while (resting[event] > 0) {
            resting[event]--;
            event = random.nextInt(resting.length);
        }
        return event;
    }

    void rest(int event) {
        resting[event] = restTurns;
    }
}
