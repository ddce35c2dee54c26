package org.pbls.rules.paper;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the periods beyond the second in a row, for each head. */
@Component
@Plugin(name = "three-in-a-row", description = "For people, by the head: at most two periods of classes in a row")
public final class ThreeInARow implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Heads.charge(terms, use, busy -> Day.beyondInARow(busy, 2));
    }
}
