package org.pbls.ns8;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.model.TimetableView;
import org.pbls.searchkit.Draws;
import org.pbls.searchkit.Steps;

/** NS8: of two random slots, the earlier one's events go to the later, and every slot after it up to there moves back. */
@Component
@Plugin(name = "ns8", description = "Rotates a range of slots by one", shake = true)
public final class RotateSlots implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        int slots = timetable.instance().slots();
        return move -> {
            if (slots < 2) {
                return false;
            }
            int one = random.nextInt(slots);
            int other = Draws.otherThan(one, slots, random);
            int first = Math.min(one, other);
            int last = Math.max(one, other);
            Steps.wholeSlot(move, timetable, first, last);
            for (int slot = last; slot > first; slot--) {
                Steps.wholeSlot(move, timetable, slot, slot - 1);
            }
            return move.size() > 0;
        };
    }
}
