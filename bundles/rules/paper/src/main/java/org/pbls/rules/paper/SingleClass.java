package org.pbls.rules.paper;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the days with exactly one busy period, for each head. */
@Component
@Plugin(name = "single-class", description = "For people, by the head: no day with just one period of classes")
public final class SingleClass implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Heads.charge(terms, use, busy -> Integer.bitCount(busy) == 1 ? 1 : 0);
    }
}
