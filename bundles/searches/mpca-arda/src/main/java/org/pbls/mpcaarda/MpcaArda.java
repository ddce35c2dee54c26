package org.pbls.mpcaarda;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;
import org.pbls.arda.rule.AdaptiveThreshold;
import org.pbls.mpca.collision.Collisions;
import org.pbls.mpca.collision.Judge;

/** The paper's local search: MPCA's iteration, with ARDA's rule deciding both on the trial and while scattering. */
@Component
@Plugin(name = "mpca-arda", description = "The paper's local search: MPCA's iteration under ARDA's threshold")
@Designate(ocd = MpcaArda.Settings.class)
public final class MpcaArda implements LocalSearch {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = Collisions.ITERATIONS, min = "1")
        int iterations() default 10;

        @AttributeDefinition(description = Collisions.SCATTER, min = "0")
        int scatter() default 10_000;

        @AttributeDefinition(description = AdaptiveThreshold.LIST, min = "1", max = "100000")
        int list() default 10;

        @AttributeDefinition(description = AdaptiveThreshold.IDLE, min = "1")
        int idle() default 200;

        @AttributeDefinition(description = AdaptiveThreshold.STALL, min = "1")
        int stall() default 100_000;

        @AttributeDefinition(description = AdaptiveThreshold.RAISES, min = "0")
        int raises() default 3;

        @AttributeDefinition(description = AdaptiveThreshold.SETTLE, min = "0", max = "1")
        double settle() default 0.3;
    }

    @Override
    public Improver open(Workspace workspace, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        AdaptiveThreshold threshold = new AdaptiveThreshold(
                workspace.timetable(),
                settings.list(),
                settings.idle(),
                settings.stall(),
                settings.raises(),
                settings.settle());
        return new Collisions(workspace, new ThresholdJudge(threshold), settings.iterations(), settings.scatter());
    }

    private record ThresholdJudge(AdaptiveThreshold threshold) implements Judge {
        @Override
        public void beginIteration(int number, int iterations) {
            threshold.beginIteration(number, iterations);
        }

        @Override
        public double trialAllowance(int bestPenalty) {
            return threshold.allowance();
        }

        @Override
        public double scatterAllowance() {
            return threshold.allowance();
        }

        @Override
        public void observe(boolean taken, boolean newBest) {
            threshold.observe(taken, newBest);
        }
    }
}
