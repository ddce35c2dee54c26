package org.pbls.ns7;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Chain;
import org.pbls.api.kit.Steps;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * NS7: draws two slots, each in proportion to its enrolments, and moves the first slot's most conflicting event to the
 * second by a Kempe chain.
 */
@Component
@Plugin(name = "ns7", description = "Moves a slot's most conflicting event by a Kempe chain", shake = true)
@Designate(ocd = KempeShake.Settings.class)
public final class KempeShake implements Neighbourhood {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = Steps.REMATCH)
        boolean rematch() default true;
    }

    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        return new Source(timetable, random, parameters.as(Settings.class).rematch());
    }

    private static final class Source implements MoveSource {
        private final TimetableView timetable;
        private final RandomGenerator random;
        private final boolean rematch;
        private final Chain chain;
        private final int[] conflicts;

        /** The enrolments of all events up to each one. An event counts one extra, as it may have no students. */
        private final int[] enrolled;

        Source(TimetableView timetable, RandomGenerator random, boolean rematch) {
            Instance instance = timetable.instance();
            this.timetable = timetable;
            this.random = random;
            this.rematch = rematch;
            chain = new Chain(timetable);
            conflicts = new int[instance.events()];
            enrolled = new int[instance.events()];
            for (int event = 0; event < conflicts.length; event++) {
                conflicts[event] = instance.clashingWith(event).length;
                enrolled[event] = (event == 0 ? 0 : enrolled[event - 1]) + instance.size(event) + 1;
            }
        }

        @Override
        public boolean propose(Move move) {
            if (enrolled.length == 0) {
                return false;
            }
            int first = drawSlot();
            int second = drawSlot();
            if (first == NONE || second == NONE || first == second) {
                return false;
            }
            int length = chain.find(mostConflictingIn(first), second);
            for (int i = 0; i < length; i++) {
                int event = chain.member(i);
                Steps.toRoom(move, event, chain.target(i), timetable.roomOf(event), rematch);
            }
            return length > 0;
        }

        private int drawSlot() {
            int found = Arrays.binarySearch(enrolled, 1 + random.nextInt(enrolled[enrolled.length - 1]));
            return timetable.slotOf(found >= 0 ? found : -found - 1);
        }

        private int mostConflictingIn(int slot) {
            int most = timetable.eventIn(slot, 0);
            for (int i = 1; i < timetable.countIn(slot); i++) {
                int event = timetable.eventIn(slot, i);
                most = conflicts[event] > conflicts[most] ? event : most;
            }
            return most;
        }
    }
}
