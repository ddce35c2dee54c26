package org.pbls.rules.days;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Times;
import org.pbls.model.Use;

/** People's busy periods, counting only the events that a use lists beside them, if it lists any. */
final class Busy {
    private Busy() {}

    /** Charges for each day of each person, also for one with no class. */
    static void eachDay(Terms terms, Use use, IntUnaryOperator cost) {
        BitSet counted = new BitSet();
        Arrays.stream(use.listed(Labels.Kind.EVENT)).forEach(counted::set);
        List<Person> people = use.people();
        if (use.forAll(Labels.Kind.EVENT) || (people.isEmpty() && !counted.isEmpty())) {
            throw use.refusal("is not for events alone; those listed beside people say which of their classes count");
        }
        if (counted.isEmpty()) {
            people.forEach(person -> terms.eachDay(person, cost));
            return;
        }
        Instance instance = use.instance();
        // People with the same of these events are followed once.
        Map<List<Integer>, Integer> alike = new LinkedHashMap<>();
        people.forEach(person -> alike.merge(
                Arrays.stream(person.events()).filter(counted::get).boxed().toList(), 1, Integer::sum));
        alike.forEach((own, count) -> {
            int[] events = own.stream().mapToInt(Integer::intValue).toArray();
            if (events.length > 0) {
                terms.times(count).timeScope(events, times -> sum(instance, events, times, cost));
            }
        });
    }

    /** Returns the periods of a day that some events take, as bits. */
    static int on(int day, Instance instance, int[] events, Times times) {
        int first = day * instance.week().periods();
        int busy = 0;
        for (int event : events) {
            busy |= times.dayOf(event) == day ? Day.span(times.slotOf(event) - first, instance.length(event)) : 0;
        }
        return busy;
    }

    /** Returns the days that some events use, as bits. */
    static int days(int[] events, Times times) {
        int days = 0;
        for (int event : events) {
            days |= times.slotOf(event) == UNPLACED ? 0 : 1 << times.dayOf(event);
        }
        return days;
    }

    private static int sum(Instance instance, int[] events, Times times, IntUnaryOperator cost) {
        int days = days(events, times);
        int sum = cost.applyAsInt(0) * (instance.week().days() - Integer.bitCount(days));
        for (; days != 0; days &= days - 1) {
            sum += cost.applyAsInt(on(Integer.numberOfTrailingZeros(days), instance, events, times));
        }
        return sum;
    }
}
