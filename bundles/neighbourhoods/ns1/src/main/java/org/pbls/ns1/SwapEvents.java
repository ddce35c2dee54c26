package org.pbls.ns1;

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
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** NS1: two random events swap slots and rooms, or, if the rooms do not suit them, slots only. */
@Component
@Plugin(name = "ns1", description = "Swaps the slots and rooms of two events, or their slots only")
@Designate(ocd = SwapEvents.Settings.class)
public final class SwapEvents implements Neighbourhood {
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
        Candidates candidates = new Candidates(timetable, random);
        return move -> {
            if (events == 0) {
                return false;
            }
            int first = random.nextInt(events);
            int second = candidates.partnerFor(first, roomsMatter);
            return second != NONE && swap(move, timetable, first, second, rematch);
        };
    }

    private static boolean swap(Move move, TimetableView timetable, int a, int b, boolean rematch) {
        int slotA = timetable.slotOf(a);
        int slotB = timetable.slotOf(b);
        int roomA = timetable.roomOf(a);
        int roomB = timetable.roomOf(b);
        Instance instance = timetable.instance();
        if (instance.suits(a, roomB) && instance.suits(b, roomA)) {
            // The longer of two classes may find the other's room taken for its last periods.
            boolean mayNotFit = rematch && instance.length(a) != instance.length(b);
            Steps.toRoom(move, a, slotB, roomB, mayNotFit);
            Steps.toRoom(move, b, slotA, roomA, mayNotFit);
            return slotA != slotB || roomA != roomB;
        }
        Steps.toRoom(move, a, slotB, roomA, rematch);
        Steps.toRoom(move, b, slotA, roomB, rematch);
        return slotA != slotB;
    }
}
