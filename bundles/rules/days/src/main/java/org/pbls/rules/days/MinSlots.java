package org.pbls.rules.days;

import java.util.function.IntUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the slots that some events fail to take, or the events that each slot lacks. */
@Component
@Plugin(
        name = "min-slots",
        description =
                "For events: they take at least value of the slots in when; with at-once, at least value are in each of those")
public final class MinSlots implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        boolean atOnce = use.has("at-once");
        boolean orNone = atOnce && use.has("or-none");
        int least = Values.required(use, 1, atOnce ? "events" : "slots");
        IntUnaryOperator missing = count -> count == 0 && orNone ? 0 : Math.max(0, least - count);
        for (int[] events : use.eventSets()) {
            Selection selection = new Selection(use, events);
            terms.timeScope(
                    events,
                    times -> atOnce ? selection.sum(times, missing) : missing.applyAsInt(selection.occupied(times)));
        }
    }
}
