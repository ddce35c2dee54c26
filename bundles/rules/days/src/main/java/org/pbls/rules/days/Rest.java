package org.pbls.rules.days;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Counts the periods that are missing between one day's last class and the next day's first. */
@Component
@Plugin(
        name = "rest",
        description =
                "For people: at least value of the week's periods between a day's last class and the next day's first")
public final class Rest implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Week week = use.instance().week();
        int nights = use.has("circular") ? week.days() : week.days() - 1;
        int least = Values.required(use, 1, "periods");
        use.people().forEach(person -> terms.week(person, days -> missing(days, nights, week.periods(), least)));
    }

    private static int missing(int[] days, int nights, int periods, int least) {
        int missing = 0;
        for (int day = 0; day < nights; day++) {
            int next = days[(day + 1) % days.length];
            int rest = Integer.numberOfLeadingZeros(days[day])
                    - (Integer.SIZE - periods)
                    + Integer.numberOfTrailingZeros(next);
            missing += days[day] == 0 || next == 0 ? 0 : Math.max(0, least - rest);
        }
        return missing;
    }
}
