package org.pbls.rules.days;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the periods by which each run of classes exceeds the limit. */
@Component
@Plugin(name = "max-in-a-row", description = "For people: at most value periods of classes without a pause")
public final class MaxInARow implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        boolean once = use.has("once");
        int most = Values.required(use, 1, "periods");
        // Each run that is too long has one period more beyond this limit than beyond the next.
        Busy.eachDay(terms, use, busy -> Day.beyondInARow(busy, most) - (once ? Day.beyondInARow(busy, most + 1) : 0));
    }
}
