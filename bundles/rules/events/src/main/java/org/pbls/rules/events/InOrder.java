package org.pbls.rules.events;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the pairs of which the later in the list starts before the earlier has ended. */
@Component
@Plugin(
        name = "in-order",
        description =
                "For listed events: each ends before the next starts; with if-same-day, only where they share a day")
public final class InOrder implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        boolean ifSameDay = use.has("if-same-day");
        EachPair.charge(
                terms,
                use.eventSets(),
                (times, one, other) -> times.slotOf(one) + instance.length(one) > times.slotOf(other)
                                && (!ifSameDay || times.dayOf(one) == times.dayOf(other))
                        ? 1
                        : 0);
    }
}
