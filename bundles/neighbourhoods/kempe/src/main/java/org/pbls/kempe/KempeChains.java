package org.pbls.kempe;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Chain;
import org.pbls.api.kit.Draws;
import org.pbls.api.kit.Twins;
import org.pbls.model.TimetableView;

/**
 * A random event goes to a random other slot, and every event linked to it by clashes changes between the two slots
 * with it. The rooms of both slots are matched anew.
 */
@Component
@Plugin(name = "kempe", description = "Exchanges a chain of clashing events between two slots", weight = 0.03)
public final class KempeChains implements Neighbourhood {
    /** Where slots hold many events, most chains take in nearly all of both, which is slow to price and hardly ever taken. */
    private static final int LONGEST = 24;

    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        int events = timetable.instance().events();
        int slots = timetable.instance().slots();
        Chain chain = new Chain(timetable, LONGEST);
        Twins twins = new Twins(timetable.instance());
        return move -> {
            if (events == 0 || slots < 2) {
                return false;
            }
            int first = random.nextInt(events);
            int from = timetable.slotOf(first);
            int to = Draws.otherThan(from, slots, random);
            if (from == NONE || !timetable.available(first, to) || twins.alike(first, timetable.soleClash(first, to))) {
                return false;
            }
            chain.addTo(move, chain.find(first, to));
            return move.size() > 0;
        };
    }
}
