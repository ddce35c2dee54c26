package org.pbls.ejection;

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
import org.pbls.api.kit.Density;
import org.pbls.api.kit.Places;
import org.pbls.model.Instance;
import org.pbls.model.TimetableView;

/**
 * An event enters a slot and ejects the one event in its way, which enters another slot, and so on. The chain ends when
 * an event finds a free place, takes the place that the first one left, or is left out. The shortest chains are the
 * plain move, the swap and the push-out. Where two events are in the way, one of them is left out. An unplaced event may also evict any number.
 */
@Component
@Plugin(name = "ejection", description = "Chains of events, each ejecting the next, sought within the allowance")
@Designate(ocd = EjectionChains.Settings.class)
public final class EjectionChains implements Neighbourhood {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Most ejections in a chain, 1 to 100", min = "1", max = "100")
        int depth() default 3;

        @AttributeDefinition(description = "Most events that one draw tries to re-place, at least 1", min = "1")
        int effort() default 20;

        @AttributeDefinition(
                description = "Share of the chains that start at an unplaced event, 0 to 1",
                min = "0",
                max = "1")
        double unplaced() default 0.1;

        @AttributeDefinition(
                description = "Turns that an event sits out after it starts a chain, 0 to 1000",
                min = "0",
                max = "1000")
        int rest() default 8;

        @AttributeDefinition(
                description = "Share of the draws that price same-day steps exactly, 0 to 1",
                min = "0",
                max = "1")
        double exact() default 0.25;
    }

    /** Where the order within a day hardly matters, it gets this part of its usual share. */
    private static final double SPARSE_EXACT = 0.125;

    /** The share of the starts at an unplaced event that force it in. */
    private static final double EVICTING = 0.15;

    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        Instance instance = timetable.instance();
        int[][] roomsFor = Places.byEvent(instance, instance::roomsFor);
        Starters starters = new Starters(timetable, random, settings.unplaced(), settings.rest());
        ChainSearch search = new ChainSearch(timetable, random, roomsFor, settings.depth(), settings.effort());
        double exactShare = settings.exact() * (Density.sparse(instance) ? SPARSE_EXACT : 1);
        Eviction eviction = new Eviction(timetable, random, roomsFor);
        return move -> {
            int event = starters.next();
            if (event != NONE && timetable.slotOf(event) == NONE && random.nextDouble() < EVICTING) {
                return eviction.find(event, move);
            }
            if (event == NONE || !search.find(event, random.nextDouble() < exactShare, move)) {
                return false;
            }
            starters.rest(event);
            return true;
        };
    }
}
