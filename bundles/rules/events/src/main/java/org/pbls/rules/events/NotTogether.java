package org.pbls.rules.events;

import static org.pbls.model.Labels.Kind.EVENT;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Terms;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Counts the periods by which one of each pair would have to move, within their day, to be clear of the other. */
@Component
@Plugin(
        name = "not-together",
        description = "For listed events: they do not overlap, and on one day have value (0) periods between them")
public final class NotTogether implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        boolean shared = use.has("shared");
        boolean fromFirst = use.has("from-first");
        boolean after = fromFirst && use.has("after");
        int between = use.value();
        if (between > Week.MAX_PERIODS) {
            throw use.refusal("takes 0 to " + Week.MAX_PERIODS + " periods as its value");
        }
        if (between == 0 && (!use.saysWhom() || use.forAll(EVENT))) {
            throw use.refusal("needs a for that lists events, or a value, as a course's meetings never overlap anyway");
        }
        EachPair pair = (times, one, other) -> {
            int lead = times.slotOf(other) - times.slotOf(one);
            int overlap = Math.min(instance.length(one) - lead, instance.length(other) + lead);
            int counted = shared ? Math.min(overlap, Math.min(instance.length(one), instance.length(other))) : overlap;
            return times.dayOf(one) == times.dayOf(other) && (!after || lead >= 0) ? Math.max(0, counted + between) : 0;
        };
        if (fromFirst) {
            EachPair.chargeFromFirst(terms, use.eventSets(), pair);
        } else {
            EachPair.charge(terms, use.eventSets(), pair);
        }
    }
}
