package org.pbls.rules.days;

import java.util.function.IntUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the slots that some events take beyond the limit, or the events in a slot beyond it. */
@Component
@Plugin(
        name = "max-slots",
        description =
                "For events: they take at most value of the slots in when; with at-once, at most value are in any of those")
public final class MaxSlots implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        boolean atOnce = use.has("at-once");
        int most = Values.required(use, 0, atOnce ? "events" : "slots");
        IntUnaryOperator beyond = count -> Math.max(0, count - most);
        for (int[] events : use.eventSets()) {
            Selection selection = new Selection(use, events);
            terms.lasting()
                    .timeScope(
                            events,
                            times -> atOnce
                                    ? selection.sum(times, beyond)
                                    : beyond.applyAsInt(selection.occupied(times)));
        }
    }
}
