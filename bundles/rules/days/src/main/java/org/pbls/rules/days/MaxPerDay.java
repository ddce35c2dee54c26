package org.pbls.rules.days;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Terms;
import org.pbls.model.Times;
import org.pbls.model.Use;

/** Counts the periods of each day beyond the limit; or for events alone, the classes. */
@Component
@Plugin(
        name = "max-per-day",
        description = "For people: at most value periods of classes a day. For events: at most value of them a day.")
public final class MaxPerDay implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        if (use.saysWhom() && use.people().isEmpty() && use.events().length > 0) {
            int most = Values.required(use, 0, "classes");
            use.eventSets().stream()
                    .filter(events -> events.length > most)
                    .forEach(events -> terms.lasting().timeScope(events, times -> beyond(events, times, most)));
            return;
        }
        boolean span = use.has("span");
        boolean butOne = use.has("but-one-day");
        int cap = use.has("once") ? 1 : Integer.MAX_VALUE;
        int most = Values.required(use, 0, "periods");
        IntUnaryOperator cost =
                busy -> Math.min(cap, Math.max(0, Integer.bitCount(span ? Day.stretch(busy) : busy) - most));
        if (butOne) {
            int[] windows = new int[use.instance().week().days()];
            IntBinaryOperator ofDay = (busy, window) -> cost.applyAsInt(busy);
            Values.refuseEvents(use);
            use.people().forEach(person -> terms.week(person, days -> SparedDays.sum(days, windows, 1, ofDay)));
        } else {
            Busy.eachDay(terms, use, cost);
        }
    }

    private static int beyond(int[] events, Times times, int most) {
        int beyond = 0;
        for (int days = Busy.days(events, times); days != 0; days &= days - 1) {
            int count = 0;
            for (int event : events) {
                count += times.dayOf(event) == Integer.numberOfTrailingZeros(days) ? 1 : 0;
            }
            beyond += Math.max(0, count - most);
        }
        return beyond;
    }
}
