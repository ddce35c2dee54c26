package org.pbls.ns6;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.CostliestEvents;
import org.pbls.api.kit.Steps;
import org.pbls.model.TimetableView;

/** NS6: each of the 15% of the events that carry the most penalty goes to another random feasible slot, if it has one. */
@Component
@Plugin(name = "ns6", description = "Scatters the costliest events over other feasible slots", shake = true)
@Designate(ocd = ScatterCostlyEvents.Settings.class)
public final class ScatterCostlyEvents implements Neighbourhood {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Share of the events to scatter, 0 to 1", min = "0", max = "1")
        double share() default 0.15;

        @AttributeDefinition(description = Steps.REMATCH)
        boolean rematch() default true;
    }

    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        return new Scatterer(timetable, random, new CostliestEvents(timetable, settings.share()), settings.rematch());
    }
}
