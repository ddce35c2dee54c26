package org.pbls.rules.paper;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the classes in a day's last period, for each head. */
@Component
@Plugin(name = "last-slot", description = "For people, by the head: no class in a day's last period")
public final class LastSlot implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int last = use.instance().week().periods() - 1;
        Heads.charge(terms, use, busy -> busy >>> last);
    }
}
