package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** One cost that a rule has stated. Every call of a rule's function goes through here, so that its faults bear its name. */
abstract sealed class Term {
    private static final int MOST_POINTS = Ranking.MAX_PENALTY;

    final Use use;
    final int[] events;

    /** How many times the function's result counts: in points, or for a required rule in breaches. */
    final int weight;

    final int factor;

    /** Set once, while the instance is being bound. */
    Hints hints = Hints.NONE;

    private final int highest;

    private Term(Use use, int factor, int[] events) {
        if ((long) factor * use.weight() > MOST_POINTS) {
            throw use.refusal("has too high a weight for so many people");
        }
        this.use = use;
        this.factor = factor;
        this.events = events;
        weight = use.required() ? factor : factor * use.weight();
        highest = MOST_POINTS / Math.max(1, weight);
    }

    final boolean concerns(BitSet some) {
        for (int event : events) {
            if (some.get(event)) {
                return true;
            }
        }
        return false;
    }

    boolean readsRooms() {
        return false;
    }

    boolean readsTimes() {
        return true;
    }

    /** Tells whether the hints let the events use a set of days, as bits. */
    final boolean allowsDays(int days) {
        try {
            return hints.days().stream().allMatch(hint -> hint.test(days));
        } catch (Throwable e) {
            throw RuleFault.of(use, e);
        }
    }

    Optional<Person> person() {
        return Optional.empty();
    }

    final int checked(int cost) {
        if (cost < 0 || cost > highest) {
            throw new RuleFault(
                    use.rule(),
                    "gave the cost " + cost
                            + (cost < 0 ? ", which is negative" : ", which is too high for its weight"));
        }
        return cost;
    }

    final RuleFault unrepeatable(int once, int again) {
        return new RuleFault(
                use.rule(), "gave an unrepeatable cost: " + once + ", and then " + again + " for the same places");
    }

    /** A cost of one number: a day's busy periods, a slot or a room. */
    abstract static sealed class OfNumber extends Term {
        final IntUnaryOperator function;

        private OfNumber(Use use, int factor, int[] events, IntUnaryOperator function) {
            super(use, factor, events);
            this.function = function;
        }

        final int cost(int argument) {
            try {
                return checked(function.applyAsInt(argument));
            } catch (Throwable e) {
                throw RuleFault.of(use, e);
            }
        }
    }

    /** The same cost for each of a person's days from a first to a last. */
    static final class OfDays extends OfNumber {
        final Person person;
        final int first;
        final int last;

        OfDays(Use use, int factor, Person person, int[] events, int first, int last, IntUnaryOperator function) {
            super(use, factor, events, function);
            this.person = person;
            this.first = first;
            this.last = last;
        }

        @Override
        Optional<Person> person() {
            return Optional.of(person);
        }
    }

    static final class OfSlot extends OfNumber {
        OfSlot(Use use, int factor, int event, IntUnaryOperator function) {
            super(use, factor, new int[] {event}, function);
        }

        int costAt(int slot) {
            return slot != NONE && use.instance().available(events[0], slot) ? cost(slot) : 0;
        }
    }

    static final class OfRoom extends OfNumber {
        OfRoom(Use use, int factor, int event, IntUnaryOperator function) {
            super(use, factor, new int[] {event}, function);
        }

        int costIn(int room) {
            return room == NONE ? 0 : cost(room);
        }

        @Override
        boolean readsTimes() {
            return false;
        }

        @Override
        boolean readsRooms() {
            return true;
        }
    }

    static final class OfWeek extends Term {
        private final Person person;
        private final ToIntFunction<int[]> function;

        OfWeek(Use use, int factor, Person person, int[] events, ToIntFunction<int[]> function) {
            super(use, factor, events);
            this.person = person;
            this.function = function;
        }

        @Override
        Optional<Person> person() {
            return Optional.of(person);
        }

        int cost(int[] days) {
            try {
                return checked(function.applyAsInt(days));
            } catch (Throwable e) {
                throw RuleFault.of(use, e);
            }
        }
    }

    static final class Scope extends Term {
        final boolean readsTimes;
        private final boolean readsRooms;
        private final ToIntFunction<? super Layout> function;

        Scope(
                Use use,
                int factor,
                int[] events,
                boolean readsTimes,
                boolean readsRooms,
                ToIntFunction<? super Layout> function) {
            super(use, factor, events);
            this.readsTimes = readsTimes;
            this.readsRooms = readsRooms;
            this.function = function;
        }

        int cost(Layout layout) {
            try {
                return checked(function.applyAsInt(layout));
            } catch (Throwable e) {
                throw RuleFault.of(use, e);
            }
        }

        @Override
        boolean readsRooms() {
            return readsRooms;
        }

        @Override
        boolean readsTimes() {
            return readsTimes;
        }
    }
}
