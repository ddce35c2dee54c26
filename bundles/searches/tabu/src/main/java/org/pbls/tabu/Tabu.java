package org.pbls.tabu;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;

/** Glover's tabu search, over a sample of the run's neighbourhoods. */
@Component
@Plugin(name = "tabu", description = "Tabu search: takes the best of many draws, unless that undoes a recent move")
@Designate(ocd = Tabu.Settings.class)
public final class Tabu implements LocalSearch {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Draws for each step, 1 to 10^6", min = "1", max = "1000000")
        int candidates() default 500;

        @AttributeDefinition(
                description = "An event may not return to a slot for so many steps, or up to twice as many; 0 to 10^6",
                min = "0",
                max = "1000000")
        int tenure() default 10;

        @AttributeDefinition(description = "Steps without a new best that end a call, at least 1", min = "1")
        int patience() default 2_000;
    }

    @Override
    public Improver open(Workspace workspace, Parameters parameters) {
        return new TabuSearch(workspace, parameters.as(Settings.class));
    }
}
