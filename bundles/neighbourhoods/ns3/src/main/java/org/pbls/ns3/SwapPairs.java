package org.pbls.ns3;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Candidates;
import org.pbls.api.kit.Steps;
import org.pbls.model.TimetableView;

/** NS3: of four random events, the first swaps its slot and room with the third, and the second with the fourth. */
@Component
@Plugin(name = "ns3", description = "Swaps the slots and rooms of two events with those of two others")
@Designate(ocd = SwapPairs.Settings.class)
public final class SwapPairs implements Neighbourhood {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = Steps.REMATCH)
        boolean rematch() default true;
    }

    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        boolean rematch = parameters.as(Settings.class).rematch();
        boolean roomsMatter = Steps.roomsMatter(timetable, rematch);
        int count = timetable.instance().events();
        Candidates candidates = new Candidates(timetable, random);
        int[] events = new int[4];
        return move -> {
            if (count < 4) {
                return false;
            }
            for (int i = 0; i < 2; i++) {
                events[i] = random.nextInt(count);
                events[i + 2] = candidates.partnerFor(events[i], roomsMatter);
                if (events[i + 2] == NONE) {
                    return false;
                }
            }
            for (int i = 0; i < 4; i++) {
                int partner = events[(i + 2) % 4];
                Steps.toRoom(move, events[i], timetable.slotOf(partner), timetable.roomOf(partner), rematch);
            }
            return events[0] != events[1] && events[0] != events[3] && events[2] != events[1] && events[2] != events[3];
        };
    }
}
