package org.pbls.ns2;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.model.TimetableView;
import org.pbls.searchkit.Draws;
import org.pbls.searchkit.Steps;

/** NS2: two random slots swap all their events. Each event keeps its room. */
@Component
@Plugin(name = "ns2", description = "Swaps all the events of two slots", weight = 0.01)
public final class SwapSlots implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        int slots = timetable.instance().slots();
        return move -> {
            if (slots < 2) {
                return false;
            }
            int first = random.nextInt(slots);
            int second = Draws.otherThan(first, slots, random);
            Steps.wholeSlot(move, timetable, first, second);
            Steps.wholeSlot(move, timetable, second, first);
            return move.size() > 0;
        };
    }
}
