package org.pbls.rules.events;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the pairs that are on different days. */
@Component
@Plugin(name = "same-day", description = "For events: those listed, or else each course's meetings, are on one day")
public final class SameDay implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        EachPair.charge(
                terms.needingDays(days -> Integer.bitCount(days) == 1),
                use.eventSets(),
                (times, one, other) -> times.dayOf(one) == times.dayOf(other) ? 0 : 1);
    }
}
