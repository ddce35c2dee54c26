package org.pbls.ejection;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.api.kit.Suspects;
import org.pbls.model.TimetableView;

/**
 * Chooses the event that starts a chain. A few small events can always move at no cost, and would use up most of the
 * time doing so to no effect. So an event that has started a chain sits out its next few turns. And once little penalty is left, many
 * chains start at an event that has a part in it.
 */
final class Starters {
    /** The share of the starts that seek a costly event, and the draws for each. */
    private static final double FOCUSED = 0.4;

    private static final int FOCUS_DRAWS = 7;

    /** With more penalty per event than this, the costly ones are those that cannot move, and trying them again is a waste. */
    private static final double LITTLE_PENALTY = 1 / 3.0;

    private final TimetableView timetable;
    private final RandomGenerator random;
    private final double unplacedShare;
    private final int restTurns;
    private final int[] resting;
    private final Suspects suspects;
    private final double littlePenalty;

    Starters(TimetableView timetable, RandomGenerator random, double unplacedShare, int restTurns) {
        this.timetable = timetable;
        this.random = random;
        this.unplacedShare = unplacedShare;
        this.restTurns = restTurns;
        suspects = new Suspects(timetable, random);
        resting = new int[timetable.instance().events()];
        littlePenalty = LITTLE_PENALTY
                * resting.length
                * timetable.instance().objective().scale();
    }

    int next() {
        if (resting.length == 0) {
            return NONE;
        }
        if (timetable.unplaced() > 0 && random.nextDouble() < unplacedShare) {
            return timetable.unplacedEvent(random.nextInt(timetable.unplaced()));
        }
        int suspect = suspects.sometimes();
        if (suspect == NONE && timetable.penalty() < littlePenalty && random.nextDouble() < FOCUSED) {
            suspect = costly();
        }
        return suspect == NONE ? rested() : suspect;
    }

    private int costly() {
        for (int draw = 0; draw < FOCUS_DRAWS; draw++) {
            int event = random.nextInt(resting.length);
            int slot = timetable.slotOf(event);
            if (slot != NONE && timetable.penaltyAt(event, slot) > 0) {
                return event;
            }
        }
        return NONE;
    }

    private int rested() {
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
