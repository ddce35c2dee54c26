package org.pbls.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Has each use of a rule state its terms, and tries them before anything depends on them. */
final class Binding {
    private static final int TRIALS = 3;

    /** The events that may use a room that is too small. */
    final BitSet anySize = new BitSet();

    private final Instance instance;
    private final List<Term> terms = new ArrayList<>();
    private final Map<Person, int[]> eventsOf = new HashMap<>();

    Binding(Instance instance, BiConsumer<Terms, Use> declarer) {
        this.instance = instance;
        List<Use> uses = instance.rules().stream().map(Use::unasked).toList();
        for (Use use : uses) {
            try {
                declarer.accept(new Collector(use, 1, Hints.NONE), use);
            } catch (Throwable e) {
                throw RuleFault.of(use, e);
            }
        }
        RandomGenerator random = new SplittableRandom(1);
        // The places have no clash, as a rule may count on that.
        Scatter scatter = new Scatter(instance);
        tryOn(scatter.snapshot());
        for (int trial = 1; trial < TRIALS; trial++) {
            scatter.placeMore(random);
            tryOn(scatter.snapshot());
        }
        // Only now, as a rule may ask for its value within a function.
        Set<Use> stating = terms.stream().map(term -> term.use).collect(Collectors.toSet());
        uses.forEach(use -> use.requireAllAsked(stating.contains(use)));
    }

    List<Term> terms() {
        return List.copyOf(terms);
    }

    private void tryOn(Assignment timetable) {
        TermScorer scorer = new TermScorer(instance, timetable);
        for (Term term : terms) {
            int once = scorer.total(term);
            int again = scorer.total(term);
            if (once != again) {
                throw term.unrepeatable(once, again);
            }
        }
    }

    private final class Collector implements Terms {
        private final Use use;
        private final int factor;
        private final Hints hints;

        Collector(Use use, int factor, Hints hints) {
            this.hints = hints;
            this.use = use;
            this.factor = factor;
        }

        @Override
        public void eachDay(Person person, IntUnaryOperator cost) {
            add(new Term.OfDays(
                    use, factor, person, eventsOf(person), 0, instance.week().days() - 1, cost));
        }

        @Override
        public void day(Person person, int day, IntUnaryOperator cost) {
            Ranges.index("day", day, instance.week().days());
            add(new Term.OfDays(use, factor, person, eventsOf(person), day, day, cost));
        }

        @Override
        public void week(Person person, ToIntFunction<int[]> cost) {
            add(new Term.OfWeek(use, factor, person, eventsOf(person), cost));
        }

        @Override
        public void slot(int event, IntUnaryOperator cost) {
            add(new Term.OfSlot(use, factor, event(event), cost));
        }

        @Override
        public void room(int event, IntUnaryOperator cost) {
            add(new Term.OfRoom(use, factor, event(event), cost));
        }

        @Override
        public void scope(int[] events, ToIntFunction<Layout> cost) {
            add(new Term.Scope(use, factor, distinct(events), true, true, cost));
        }

        @Override
        public void timeScope(int[] events, ToIntFunction<Times> cost) {
            add(new Term.Scope(use, factor, distinct(events), true, false, cost));
        }

        @Override
        public void roomScope(int[] events, ToIntFunction<Rooms> cost) {
            add(new Term.Scope(use, factor, distinct(events), false, true, cost));
        }

        @Override
        public Terms times(int more) {
            return new Collector(
                    use, Math.multiplyExact(factor, Ranges.require("a factor", more, 0, Integer.MAX_VALUE)), hints);
        }

        @Override
        public Terms lasting() {
            return new Collector(use, factor, hints.asLasting());
        }

        @Override
        public Terms needingDays(IntPredicate days) {
            return new Collector(use, factor, hints.with(days));
        }

        @Override
        public void waiveCapacity(int event) {
            anySize.set(event(event));
        }

        private void add(Term term) {
            term.hints = use.required() ? hints : Hints.NONE;
            terms.add(term);
        }

        private int[] eventsOf(Person person) {
            return eventsOf.computeIfAbsent(person, Person::events);
        }

        private int[] distinct(int[] events) {
            return Arrays.stream(events).map(this::event).distinct().sorted().toArray();
        }

        private int event(int event) {
            return Ranges.index("event", event, instance.events());
        }
    }
}
