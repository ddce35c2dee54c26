package org.pbls.rules.events;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the pairs that are on different days; or with a value, the days by which each pair is too far apart. */
@Component
@Plugin(
        name = "same-day",
        description =
                "For events: those listed, or else each course's meetings, are on one day, or at most value days apart")
public final class SameDay implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int most = use.value(-1);
        Terms promised = most > 0 ? terms : terms.needingDays(days -> Integer.bitCount(days) == 1);
        EachPair.charge(promised, use.eventSets(), (times, one, other) -> {
            int apart = Math.abs(times.dayOf(one) - times.dayOf(other));
            return most < 0 ? Math.min(1, apart) : Math.max(0, apart - most);
        });
    }
}
