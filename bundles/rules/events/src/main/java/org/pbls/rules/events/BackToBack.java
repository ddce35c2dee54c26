package org.pbls.rules.events;

import static org.pbls.model.Assignment.UNPLACED;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Terms;
import org.pbls.model.Times;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Counts the unbroken runs beyond the first that some events form, in any order. */
@Component
@Plugin(
        name = "back-to-back",
        description =
                "For events: those listed, or else each course's meetings, follow each other on one day with no pause")
public final class BackToBack implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        for (int[] events : use.eventSets()) {
            if (events.length > 1) {
                terms.needingDays(days -> Integer.bitCount(days) == 1)
                        .timeScope(events, times -> Math.max(0, runs(instance, events, times) - 1));
            }
        }
    }

    private static int runs(Instance instance, int[] events, Times times) {
        int runs = 0;
        int days = 0;
        for (int event : events) {
            if (times.slotOf(event) != UNPLACED) {
                runs++;
                days |= 1 << times.dayOf(event);
            }
        }
        for (; days != 0; days &= days - 1) {
            runs -= joins(instance, events, times, Integer.numberOfTrailingZeros(days));
        }
        return runs;
    }

    /** Counts the moments of a day at which one event ends and another starts. */
    private static int joins(Instance instance, int[] events, Times times, int day) {
        int first = day * instance.week().periods();
        long starts = 0;
        long ends = 0;
        for (int event : events) {
            if (times.dayOf(event) == day) {
                int period = times.slotOf(event) - first;
                starts |= 1L << period;
                ends |= 1L << Math.min(period + instance.length(event), Week.MAX_PERIODS);
            }
        }
        return Long.bitCount(starts & ends);
    }
}
