package org.pbls.rules.events;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Terms;
import org.pbls.model.Use;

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
        if (use.has("if-same-day")) {
            int most = use.value();
            EachPair.charge(terms, use.eventSets(), (times, one, other) -> {
                int lead = times.slotOf(other) - times.slotOf(one);
                int between = Math.max(lead - instance.length(one), -lead - instance.length(other));
                return times.dayOf(one) == times.dayOf(other) ? Math.max(-between, Math.max(0, between - most)) : 0;
            });
            return;
        }
        Runs runs = new Runs(instance, use.has("over-breaks"));
        boolean inOrder = use.has("in-order");
        int cap = use.has("once") ? 1 : Integer.MAX_VALUE;
        for (int[] events : use.eventSets()) {
            if (events.length > 1) {
                terms.needingDays(days -> Integer.bitCount(days) == 1)
                        .timeScope(
                                events,
                                times -> Math.min(
                                        cap,
                                        inOrder
                                                ? runs.outOfTurn(events, times)
                                                : Math.max(0, runs.count(events, times) - 1)));
            }
        }
    }
}
