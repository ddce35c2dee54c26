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
        boolean rooms = use.has("rooms");
        boolean perWeek = use.has("per-week");
        int most = use.value();
        Journeys.charge(
                terms,
                use,
                new Journeys.Way(rooms, false, perWeek ? most : 0),
                (number, free) -> perWeek || number > most ? 1 : 0);
    }
}
