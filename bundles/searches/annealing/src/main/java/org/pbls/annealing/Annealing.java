package org.pbls.annealing;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Places;

/** Simulated annealing that may leave events out at an adaptive price, and takes its temperatures from the instance. */
@Component
@Plugin(name = "annealing", description = "Simulated annealing that may leave events out at a price")
@Designate(ocd = Annealing.Settings.class)
public final class Annealing implements LocalSearch {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(
                description = "Share of the timetable that moves at the first temperature, 0.01 to 0.95",
                min = "0.01",
                max = "0.95")
        double mobility() default 0.68;

        @AttributeDefinition(
                description = "Factor by which the slow part of a cycle cools, 1 to 1000",
                min = "1",
                max = "1000")
        double cooling() default 6.5;

        @AttributeDefinition(
                description = "Highest basic price per student for leaving an event out, at least 0",
                min = "0")
        double price() default 0.38;

        @AttributeDefinition(description = "Share of the events to keep out at first, 0 to 1", min = "0", max = "1")
        double out() default 0.01;

        @AttributeDefinition(
                description = "Share of a cycle in which absence is cheap, where clashes jam the timetable; 0 is never",
                min = "0",
                max = "0.85")
        double loose() default 0.7;

        @AttributeDefinition(description = "Share of the budget for one cycle, 0.001 to 1", min = "0.001", max = "1")
        double share() default 1;

        @AttributeDefinition(
                description = "How much of the cooling later cycles repeat, 0.01 to 1",
                min = "0.01",
                max = "1")
        double reheat() default 1;

        @AttributeDefinition(
                description = "Legs of the budget after which threads follow the best; 0 is none",
                min = "0",
                max = "1000")
        int legs() default 25;
    }

    @Override
    public Improver open(Workspace workspace, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        return Places.anyRequired(workspace.timetable().instance())
                ? new StressAnnealer(workspace, settings)
                : new Annealer(workspace, settings);
    }
}
