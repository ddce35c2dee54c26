package org.pbls.mpca;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;
import org.pbls.mpca.collision.Collisions;
import org.pbls.mpca.collision.Judge;

/** The multi-neighbourhood particle collision algorithm. */
@Component
@Plugin(name = "mpca", description = "Multi-neighbourhood particle collision: random trials, then hill climbing")
@Designate(ocd = Mpca.Settings.class)
public final class Mpca implements LocalSearch {
    @ObjectClassDefinition
    interface Settings extends Collisions.Settings {}

    @Override
    public Improver open(Workspace workspace, Parameters parameters) {

        Judge judge = new ScatteringChance(workspace.timetable(), workspace.random());
        return new Collisions(workspace, judge, parameters);
    }
}
