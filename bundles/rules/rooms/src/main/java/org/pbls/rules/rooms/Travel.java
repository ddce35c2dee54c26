package org.pbls.rules.rooms;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Counts the free periods that each change of building lacks. A break is time to travel too. */
@Component
@Plugin(name = "travel", description = "For people: value (1) free periods for each change of building")
public final class Travel implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Journeys.Way way = new Journeys.Way(use.has("rooms"), use.has("any-period"), 0);
        int least = use.value(1);
        if (least < 1 || least > Week.MAX_PERIODS) {
            throw use.refusal("takes 1 to " + Week.MAX_PERIODS + " periods as its value");
        }
        Journeys.charge(terms, use, way, (number, free) -> Math.max(0, least - free));
    }
}
