package org.pbls.controller.pbls;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Controller;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Strategy;

/** Population Based Local Search (Abuhamdah, Ayob, Kendall and Sabar 2013). */
@Component
@Plugin(name = "pbls", description = "Population Based Local Search: one member per shake, led by their directions")
@Designate(ocd = Pbls.Settings.class)
public final class Pbls implements Controller {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "reset.iter: failures in a row that reset a member, at least 1", min = "1")
        int resetAfter() default 10;

        @AttributeDefinition(description = "Neighbours of the best that a reset draws; 0 is one per shake", min = "0")
        int neighbours() default 0;

        @AttributeDefinition(
                description =
                        "Share of the time or moves for each call of the local search; 0 leaves its length to the search",
                min = "0",
                max = "1")
        double portion() default 0;
    }

    @Override
    public Strategy open(Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        return new PopulationSearch(settings.resetAfter(), settings.neighbours(), settings.portion());
    }
}
