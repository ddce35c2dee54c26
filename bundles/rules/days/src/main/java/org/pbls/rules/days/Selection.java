package org.pbls.rules.days;

import java.util.function.IntUnaryOperator;
import org.pbls.model.Instance;
import org.pbls.model.Times;
import org.pbls.model.Use;

/** How some events fill the slots in which a use holds. */
final class Selection {
    private final Instance instance;
    private final int[] events;
    private final int[] when;

    Selection(Use use, int[] events) {
        instance = use.instance();
        this.events = events;
        when = Values.when(use);
    }

    /** Counts the slots that have at least one of the events. */
    int occupied(Times times) {
        int count = 0;
        for (int days = Busy.days(events, times); days != 0; days &= days - 1) {
            int day = Integer.numberOfTrailingZeros(days);
            count += Integer.bitCount(Busy.on(day, instance, events, times) & when[day]);
        }
        return count;
    }

    /** Adds up a cost of the number of events in each slot. */
    int sum(Times times, IntUnaryOperator cost) {
        int sum = 0;
        for (int day = 0; day < when.length; day++) {
            int busy = when[day] == 0 ? 0 : Busy.on(day, instance, events, times);
            sum += cost.applyAsInt(0) * Integer.bitCount(when[day] & ~busy);
            for (int rest = when[day] & busy; rest != 0; rest &= rest - 1) {
                sum += cost.applyAsInt(countIn(day, Integer.numberOfTrailingZeros(rest), times));
            }
        }
        return sum;
    }

    private int countIn(int day, int period, Times times) {
        int slot = day * instance.week().periods() + period;
        int count = 0;
        for (int event : events) {
            int since = slot - times.slotOf(event);
            count += times.dayOf(event) == day && since >= 0 && since < instance.length(event) ? 1 : 0;
        }
        return count;
    }
}
