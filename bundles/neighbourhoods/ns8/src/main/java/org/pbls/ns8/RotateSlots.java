package org.pbls.ns8;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Borders;
import org.pbls.api.kit.Draws;
import org.pbls.api.kit.Places;
import org.pbls.api.kit.Steps;
import org.pbls.model.TimetableView;

/**
 * NS8: of two random slots, the earlier one's events go to the later, and every slot after it up to there moves back. With long
 * classes the two are of one day, and slots that a class joins go together.
 */
@Component
@Plugin(name = "ns8", description = "Rotates a range of slots by one", shake = true)
public final class RotateSlots implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        int slots = timetable.instance().slots();
        // A shift across days would nearly always push some long class over a day's start.
        int stretch = Places.anyLong(timetable.instance())
                ? timetable.instance().week().periods()
                : slots;
        Borders borders = new Borders(timetable);
        return move -> {
            if (stretch < 2) {
                return false;
            }
            int one = random.nextInt(slots);
            int other = one - one % stretch + Draws.otherThan(one % stretch, stretch, random);
            int first = borders.back(Math.min(one, other));
            int rest = borders.onward(first + 1);
            int end = borders.onward(Math.max(one, other) + 1);
            for (int slot = first; slot < rest; slot++) {
                Steps.wholeSlot(move, timetable, slot, slot + end - rest);
            }
            for (int slot = end - 1; slot >= rest; slot--) {
                Steps.wholeSlot(move, timetable, slot, slot - (rest - first));
            }
            return rest < end && move.size() > 0;
        };
    }
}
