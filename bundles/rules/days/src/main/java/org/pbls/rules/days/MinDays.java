package org.pbls.rules.days;

import static org.pbls.model.Labels.Kind.EVENT;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the days that are missing. One day always counts as used, as it would be wherever a class were placed. */
@Component
@Plugin(name = "min-days", description = "For events or people: their classes use at least value days")
public final class MinDays implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int least = Values.required(use, 1, "days");
        boolean listed = use.listed(EVENT).length > 0 && !use.forAll(EVENT);
        int most = use.instance().week().days();
        // A benchmark file may ask this of one course, and is then charged for it.
        if (least > most && (use.required() || !listed)) {
            throw use.refusal("takes at most " + most + " as its value, as the week has no more days");
        }
        for (int[] events : use.eventSets()) {
            // One value for all courses cannot be meant to exceed the meetings of each.
            spread(terms, events, listed ? least : Math.min(least, events.length));
        }
        if (use.saysWhom()) {
            for (Person person : use.people()) {
                int wanted = Math.min(least, person.events().length);
                if (wanted > 1) {
                    terms.needingDays(days -> Integer.bitCount(days) >= wanted)
                            .week(person, days -> missing(wanted, used(days)));
                }
            }
        }
    }

    private static void spread(Terms terms, int[] events, int least) {
        if (least > 1) {
            terms.needingDays(days -> Integer.bitCount(days) >= least).timeScope(events, times -> {
                int days = 0;
                for (int event : events) {
                    days |= 1 << times.dayOf(event);
                }
                // An event that is left out sets the highest bit.
                return missing(least, Integer.bitCount(days << 1));
            });
        }
    }

    private static int used(int[] days) {
        int used = 0;
        for (int busy : days) {
            used += busy == 0 ? 0 : 1;
        }
        return used;
    }

    private static int missing(int least, int used) {
        return Math.max(0, least - Math.max(1, used));
    }
}
