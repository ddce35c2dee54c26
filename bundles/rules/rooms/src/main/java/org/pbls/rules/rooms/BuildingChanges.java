package org.pbls.rules.rooms;

import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the changes of building on each day beyond the limit. */
@Component
@Plugin(name = "building-changes", description = "For people: at most value (0) changes of building a day")
public final class BuildingChanges implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int most = use.value();
        Journeys.charge(terms, use, (number, free) -> number > most ? 1 : 0);
    }
}
