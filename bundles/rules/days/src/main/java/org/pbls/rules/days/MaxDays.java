package org.pbls.rules.days;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the periods on the lightest days beyond the limit, so that a search gains from each class that it moves off one. */
@Component
@Plugin(name = "max-days", description = "For people: at most value days have a class, within when if that is given")
public final class MaxDays implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int most = Values.required(use, 0, "days");
        int[] when = Values.when(use);
        for (Person person : use.people()) {
            if (most < Math.min(when.length, person.events().length)) {
                int counted = daysWithin(person, when);
                terms.needingDays(days -> Integer.bitCount(days & counted) <= most)
                        .week(
                                person,
                                days -> SparedDays.sum(
                                        days, when, most, (busy, window) -> Integer.bitCount(busy & window)));
            }
        }
    }

    /** Returns, as bits, the days on which any class of someone's would be within some times. */
    private static int daysWithin(Person person, int[] when) {
        int days = 0;
        for (int day = 0; day < when.length; day++) {
            days |= (person.open(day) & ~when[day]) == 0 ? 1 << day : 0;
        }
        return days;
    }
}
