package org.pbls.testkit;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Layout;
import org.pbls.model.Objective;
import org.pbls.model.Person;
import org.pbls.model.Rooms;
import org.pbls.model.Terms;
import org.pbls.model.Times;
import org.pbls.model.Use;

/** The costs of a timetable under the {@link SampleRules}, worked out period by period, with no code of the model's scorer. */
final class BruteForce {
    /** What an assignment costs. The penalty includes the charge for moved events. */
    record Costs(int penalty, int broken) {
        double at(double rulePrice) {
            return penalty + rulePrice * broken;
        }
    }

    private record Stated(Use use, int factor, boolean readsRooms, ToIntFunction<Assignment> cost) {}

    private record Attendee(int[] events, int headcount) {}

    private final Instance instance;
    private final List<Stated> terms = new ArrayList<>();
    private final List<Attendee> attendees;
    private final Set<Integer> waived = new HashSet<>();

    BruteForce(Instance instance) {
        this.instance = instance;
        instance.rules().forEach(use -> SampleRules.declare(new Collector(use, 1), use));
        attendees = Stream.of(Labels.Kind.STUDENT, Labels.Kind.GROUP)
                .flatMap(kind ->
                        IntStream.range(0, instance.count(kind)).mapToObj(index -> instance.person(kind, index)))
                .map(person -> new Attendee(person.events(), person.headcount()))
                .toList();
    }

    boolean waived(int event) {
        return waived.contains(event);
    }

    Costs of(Assignment places) {
        return costs(places, true);
    }

    /** Leaves out all that rooms can change. */
    Costs ofTimes(Assignment places) {
        return costs(places, false);
    }

    private Costs costs(Assignment places, boolean withRooms) {
        int penalty = moved(places, withRooms) * instance.objective().stability();
        int broken = 0;
        for (Attendee attendee : attendees) {
            for (int day = 0; day < instance.week().days(); day++) {
                penalty += attendee.headcount * paperCost(busy(places, attendee.events, day));
            }
        }
        for (Stated term : terms) {
            int count = withRooms || !term.readsRooms ? term.factor * term.cost.applyAsInt(places) : 0;
            penalty += count * term.use.weight();
            broken += term.use.required() ? count : 0;
        }
        return new Costs(penalty, broken);
    }

    private int moved(Assignment places, boolean withRooms) {
        Assignment earlier = instance.objective().earlier().orElse(places);
        return (int) IntStream.range(0, instance.events())
                .filter(event -> earlier.slotOf(event) != NONE && places.slotOf(event) != NONE)
                .filter(event -> earlier.slotOf(event) != places.slotOf(event)
                        || (withRooms && earlier.roomOf(event) != places.roomOf(event)))
                .count();
    }

    private int paperCost(int busy) {
        Objective weights = instance.objective();
        int cost = Integer.bitCount(busy) == 1 ? weights.singleClass() : 0;
        int run = 0;
        for (int period = 0; busy != 0 && period < instance.week().periods(); period++) {
            run = (busy >>> period & 1) == 1 ? run + 1 : 0;
            cost += run > 2 ? weights.consecutive() : 0;
        }
        return cost + (run > 0 ? weights.lastSlot() : 0);
    }

    private int busy(Assignment places, int[] events, int day) {
        int busy = 0;
        for (int event : events) {
            int slot = places.slotOf(event);
            for (int i = 0; slot != NONE && instance.week().dayOf(slot) == day && i < instance.length(event); i++) {
                busy |= 1 << (instance.week().periodOf(slot) + i);
            }
        }
        return busy;
    }

    private Layout layoutOf(Assignment places) {
        return new Layout() {
            @Override
            public int slotOf(int event) {
                return places.slotOf(event);
            }

            @Override
            public int dayOf(int event) {
                return slotOf(event) == NONE ? NONE : instance.week().dayOf(slotOf(event));
            }

            @Override
            public int roomOf(int event) {
                return places.roomOf(event);
            }
        };
    }

    private final class Collector implements Terms {
        private final Use use;
        private final int factor;

        Collector(Use use, int factor) {
            this.use = use;
            this.factor = factor;
        }

        @Override
        public void eachDay(Person person, IntUnaryOperator cost) {
            week(person, days -> Arrays.stream(days).map(cost).sum());
        }

        @Override
        public void day(Person person, int day, IntUnaryOperator cost) {
            week(person, days -> cost.applyAsInt(days[day]));
        }

        @Override
        public void week(Person person, ToIntFunction<int[]> cost) {
            int[] events = person.events();
            add(false, places -> {
                int[] days = new int[instance.week().days()];
                Arrays.setAll(days, day -> busy(places, events, day));
                return cost.applyAsInt(days);
            });
        }

        @Override
        public void slot(int event, IntUnaryOperator cost) {
            add(false, places -> places.slotOf(event) == NONE ? 0 : cost.applyAsInt(places.slotOf(event)));
        }

        @Override
        public void room(int event, IntUnaryOperator cost) {
            add(true, places -> places.roomOf(event) == NONE ? 0 : cost.applyAsInt(places.roomOf(event)));
        }

        @Override
        public void scope(int[] events, ToIntFunction<Layout> cost) {
            add(true, places -> cost.applyAsInt(layoutOf(places)));
        }

        @Override
        public void timeScope(int[] events, ToIntFunction<Times> cost) {
            add(false, places -> cost.applyAsInt(layoutOf(places)));
        }

        @Override
        public void roomScope(int[] events, ToIntFunction<Rooms> cost) {
            add(true, places -> cost.applyAsInt(layoutOf(places)));
        }

        @Override
        public Terms times(int more) {
            return new Collector(use, factor * more);
        }

        @Override
        public Terms lasting() {
            return this;
        }

        @Override
        public Terms needingDays(IntPredicate days) {
            return this;
        }

        @Override
        public void waiveCapacity(int event) {
            waived.add(event);
        }

        private void add(boolean readsRooms, ToIntFunction<Assignment> cost) {
            terms.add(new Stated(use, factor, readsRooms, cost));
        }
    }
}
