package org.pbls.rules.days;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the periods that each day with a class lacks. */
@Component
@Plugin(name = "min-per-day", description = "For people: at least value periods of classes on a day that has any")
public final class MinPerDay implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        boolean everyDay = use.has("every-day");
        int least = Values.required(use, 1, "periods");
        Busy.eachDay(terms, use, busy -> busy == 0 && !everyDay ? 0 : Math.max(0, least - Integer.bitCount(busy)));
    }
}
