package org.pbls.repair;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Candidates;
import org.pbls.api.kit.Places;
import org.pbls.api.kit.Suspects;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * Where groups are busy all week, as in a school, no event can move without another taking its place. So this exchanges a chain
 * of events between two times, starting mostly from one that breaks a rule. It asks the rules nothing: the model prices the whole
 * exchange once, and gives up at the first breach that is too dear.
 */
@Component
@Plugin(
        name = "repair",
        description = "Exchanges chains that start at a breach and take tied events along, where rules are required",
        weight = 8)
public final class Repairs implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        Instance instance = timetable.instance();
        return Places.anyRequired(instance) && instance.events() > 0 ? new Source(timetable, random) : MoveSource.IDLE;
    }

    private static final class Source implements MoveSource {
        // Shares of the draws: for an event that is out, if any is; and for forcing one in, while a rule is broken.
        private static final double ABSENT = 0.15;
        private static final double FORCED = 0.1;

        // Shares of the chains: within the day, which leaves most rules alone; and to where at most one event is in the
        // way.
        private static final double SAME_DAY = 0.3;
        private static final double PROMISING = 0.3;

        private final TimetableView timetable;
        private final RandomGenerator random;
        private final Suspects suspects;
        private final Candidates candidates;
        private final TiedChain chain;
        private final Forcing forcing;
        private final int periods;
        private final int[][] slotsFor;

        Source(TimetableView timetable, RandomGenerator random) {
            Instance instance = timetable.instance();
            this.timetable = timetable;
            this.random = random;
            suspects = new Suspects(timetable, random);
            candidates = new Candidates(timetable, random);
            chain = new TiedChain(timetable, random);
            forcing = new Forcing(timetable, random);
            periods = instance.week().periods();
            slotsFor = Places.slotsByEvent(instance);
        }

        @Override
        public boolean propose(Move move) {
            boolean absent = timetable.unplaced() > 0 && random.nextDouble() < ABSENT;
            int event = absent ? timetable.unplacedEvent(random.nextInt(timetable.unplaced())) : suspects.next();
            int from = timetable.slotOf(event);
            if (slotsFor[event].length == 0) {
                return false;
            }
            if (from == NONE || (timetable.brokenRules() > 0 && random.nextDouble() < FORCED)) {
                int to = anySlotFor(event);
                return to != from && forcing.describe(event, to, move);
            }
            double kind = random.nextDouble();
            int to = kind < SAME_DAY
                    ? timetable.dayOf(from) * periods + random.nextInt(periods)
                    : kind < SAME_DAY + PROMISING ? candidates.promisingSlotFor(event) : anySlotFor(event);
            return to != NONE && to != from && chain.describe(event, to, move);
        }

        private int anySlotFor(int event) {
            return slotsFor[event][random.nextInt(slotsFor[event].length)];
        }
    }
}
