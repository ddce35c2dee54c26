package org.pbls.rules.days;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the gaps of a week beyond the limit. Breaks and unavailable times are not gaps. */
@Component
@Plugin(
        name = "max-gaps-per-week",
        description = "For people: at most value (0) free periods between classes in the week")
public final class MaxGapsPerWeek implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int most = use.value();
        Windows everyGap = new Windows(terms, Day::gaps);
        for (Person person : use.people()) {
            int[] open = Values.open(use, person);
            if (most == 0) {
                everyGap.charge(person, open);
            } else {
                terms.week(person, days -> Math.max(0, gaps(days, open) - most));
            }
        }
    }

    private static int gaps(int[] days, int[] open) {
        int gaps = 0;
        for (int day = 0; day < days.length; day++) {
            gaps += Day.gaps(days[day], open[day]);
        }
        return gaps;
    }
}
