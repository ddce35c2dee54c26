package org.pbls.mpcaarda;

import org.osgi.service.component.annotations.Component;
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
    interface Settings extends Collisions.Settings, AdaptiveThreshold.Settings {}

    @Override
    public Improver open(Workspace workspace, Parameters parameters) {
        AdaptiveThreshold threshold = new AdaptiveThreshold(workspace.timetable(), parameters);
        return new Collisions(workspace, new ThresholdJudge(threshold), parameters);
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
