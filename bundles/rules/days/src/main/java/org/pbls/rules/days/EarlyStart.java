package org.pbls.rules.days;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the open periods before each day's first class, but for the days that start latest. */
@Component
@Plugin(
        name = "early-start",
        description = "For people: days start at the first period that is open to them, but for value (0) days")
public final class EarlyStart implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        boolean second = use.has("second");
        int spared = use.value();
        Windows beyondSecond = new Windows(terms, (busy, open) -> Math.max(0, delay(busy, open) - 1));
        Windows everyDay = new Windows(terms, EarlyStart::delay);
        for (Person person : use.people()) {
            int[] open = Values.open(use, person);
            if (spared == 0) {
                everyDay.charge(person, open);
            } else if (second) {
                beyondSecond.charge(person, open);
                terms.week(
                        person,
                        days -> SparedDays.sum(days, open, spared, (busy, window) -> Math.min(1, delay(busy, window))));
            } else {
                terms.week(person, days -> SparedDays.sum(days, open, spared, EarlyStart::delay));
            }
        }
    }

    private static int delay(int busy, int open) {
        return busy == 0 ? 0 : Integer.bitCount(open & (Integer.lowestOneBit(busy) - 1));
    }
}
