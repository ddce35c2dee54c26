package org.pbls.rules.events;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Counts the days by which each pair is too close. */
@Component
@Plugin(
        name = "different-days",
        description = "For events: those listed, or else each course's meetings, are at least value (1) days apart")
public final class DifferentDays implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int least = use.value(1);
        if (least < 1 || least > Week.MAX_DAYS) {
            throw use.refusal("takes 1 to " + Week.MAX_DAYS + " days as its value");
        }
        EachPair.charge(
                terms,
                use.eventSets(),
                (times, one, other) -> Math.max(0, least - Math.abs(times.dayOf(one) - times.dayOf(other))));
    }
}
