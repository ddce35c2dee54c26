package org.pbls.rules.days;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the gaps of each day beyond the limit. Breaks and unavailable times are not gaps. */
@Component
@Plugin(name = "max-gaps", description = "For people: at most value (0) free periods between a day's classes")
public final class MaxGaps implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int most = use.value();
        Windows gaps = new Windows(terms, (busy, open) -> Math.max(0, Day.gaps(busy, open) - most));
        use.people().forEach(person -> gaps.charge(person, Values.open(use, person)));
    }
}
