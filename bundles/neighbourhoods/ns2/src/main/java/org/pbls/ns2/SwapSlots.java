package org.pbls.ns2;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Borders;
import org.pbls.api.kit.Draws;
import org.pbls.api.kit.Steps;
import org.pbls.model.TimetableView;

/**
 * NS2: two random slots swap all their events. Each event keeps its room. Where that would cut through a long class, both
 * slots widen alike until it does not.
 */
@Component
@Plugin(name = "ns2", description = "Swaps all the events of two slots", weight = 0.01)
public final class SwapSlots implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        int slots = timetable.instance().slots();
        Borders borders = new Borders(timetable);
        return move -> {
            if (slots < 2) {
                return false;
            }
            int first = random.nextInt(slots);
            int second = Draws.otherThan(first, slots, random);
            int earlier = Math.min(first, second);
            int later = Math.max(first, second);
            int from = 0;
            while (earlier + from >= 0 && !(borders.before(first + from) && borders.before(second + from))) {
                from--;
            }
            int to = 1;
            while (later + to <= slots && !(borders.before(first + to) && borders.before(second + to))) {
                to++;
            }
            if (earlier + from < 0 || later + to > slots || earlier + to > later + from) {
                return false;
            }
            for (int offset = from; offset < to; offset++) {
                Steps.wholeSlot(move, timetable, first + offset, second + offset);
                Steps.wholeSlot(move, timetable, second + offset, first + offset);
            }
            return move.size() > 0;
        };
    }
}
