package org.pbls.ns5;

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
import org.pbls.api.kit.CostliestEvents;
import org.pbls.api.kit.Steps;
import org.pbls.model.TimetableView;

/** NS5: one of the 15% of the events that carry the most penalty goes to another random slot. */
@Component
@Plugin(name = "ns5", description = "Moves one of the costliest events to another slot")
@Designate(ocd = MoveCostlyEvent.Settings.class)
public final class MoveCostlyEvent implements Neighbourhood {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Share of the events that count as costly, 0 to 1", min = "0", max = "1")
        double share() default 0.15;

        @AttributeDefinition(description = Steps.REMATCH)
        boolean rematch() default true;
    }

    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        boolean rematch = settings.rematch();
        CostliestEvents costliest = new CostliestEvents(timetable, settings.share());
        Candidates candidates = new Candidates(timetable, random);
        return move -> {
            int[] events = costliest.get(random);
            if (events.length == 0) {
                return false;
            }
            int event = events[random.nextInt(events.length)];
            int slot = candidates.slotFor(event, false);
            return slot != NONE && Steps.toFreeRoom(move, timetable, event, slot, rematch);
        };
    }
}
