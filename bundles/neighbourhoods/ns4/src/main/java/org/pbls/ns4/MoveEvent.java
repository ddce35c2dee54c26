package org.pbls.ns4;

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

/** NS4: a random event goes to a random slot and room. It may be one that was left out. */
@Component
@Plugin(name = "ns4", description = "Moves one event to a random slot and room")
@Designate(ocd = MoveEvent.Settings.class)
public final class MoveEvent implements Neighbourhood {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = Steps.REMATCH)
        boolean rematch() default true;
    }

    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        boolean rematch = parameters.as(Settings.class).rematch();
        boolean roomsMatter = Steps.roomsMatter(timetable, rematch);
        int events = timetable.instance().events();
        int rooms = timetable.instance().rooms();
        Candidates candidates = new Candidates(timetable, random);
        return move -> {
            if (events == 0) {
                return false;
            }
            int event = random.nextInt(events);
            int slot = candidates.slotFor(
                    event, roomsMatter && timetable.instance().needsRoom(event));
            int room = rooms == 0 ? NONE : random.nextInt(rooms);
            Steps.toRoom(move, event, slot, room, rematch && slot != timetable.slotOf(event));
            return slot != NONE;
        };
    }
}
