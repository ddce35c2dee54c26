package org.pbls.arda;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;
import org.pbls.api.kit.BestOfCall;
import org.pbls.api.kit.RoundRobin;
import org.pbls.arda.rule.AdaptiveThreshold;

/** The adaptive randomized descent algorithm: neighbourhoods in turn, under an {@link AdaptiveThreshold}. */
@Component
@Plugin(name = "arda", description = "Adaptive randomized descent: a threshold that follows the accepted penalties")
@Designate(ocd = Arda.Settings.class)
public final class Arda implements LocalSearch {
    @ObjectClassDefinition
    interface Settings extends Calls, AdaptiveThreshold.Settings {}

    @interface Calls {
        @AttributeDefinition(description = "Iterations in one call, at least 1", min = "1")
        int iterations() default 10;

        @AttributeDefinition(description = "Moves in one iteration, at least 1", min = "1")
        int moves() default 10_000;
    }

    @Override
    public Improver open(Workspace workspace, Parameters parameters) {
        Calls settings = parameters.as(Calls.class);
        int iterations = settings.iterations();
        int moves = settings.moves();
        AdaptiveThreshold threshold = new AdaptiveThreshold(workspace.timetable(), parameters);
        RoundRobin neighbourhoods = new RoundRobin(workspace);
        BestOfCall best = new BestOfCall(workspace);
        return () -> {
            best.begin();
            for (int iteration = 0; iteration < iterations && workspace.proceed(); iteration++) {
                threshold.beginIteration(iteration, iterations);
                for (int move = 0; move < moves && workspace.proceed(); move++) {
                    boolean taken = workspace.attempt(neighbourhoods.next(), threshold.allowance());
                    threshold.observe(taken, taken && best.update());
                }
            }
            best.end();
        };
    }
}
