package org.pbls.threephase;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Construction;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;
import org.pbls.model.Assignment;

/**
 * The constructive heuristic of Landa-Silva and Obit, as section 3.1 of the paper gives it: largest degree first, then
 * hill climbing, then tabu search, all over again until the timetable is feasible.
 */
@Component
@Plugin(name = "three-phase", description = "The paper's construction: largest degree, hill climbing, tabu search")
@Designate(ocd = ThreePhase.Settings.class)
public final class ThreePhase implements Construction {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Non-improving iterations that end phase 2, at least 0", min = "0")
        int climbPatience() default 10;

        @AttributeDefinition(description = "Non-improving iterations that end phase 3, at least 0", min = "0")
        int tabuPatience() default 1_000;

        @AttributeDefinition(
                description = "Highest random part of the tabu tenure, 0 to 10^6",
                min = "0",
                max = "1000000")
        int tenure() default 10;

        @AttributeDefinition(description = "Tabu tenure per violating event, 0 to 1000", min = "0", max = "1000")
        double delta() default 0.6;

        @AttributeDefinition(description = "Attempts in a run with no limit on time or moves, at least 1", min = "1")
        int attempts() default 100;
    }

    @Override
    public void build(Workspace workspace, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        Options options = new Options(workspace.timetable().instance());
        Assignment start = workspace.timetable().snapshot();
        int attemptsLeft = settings.attempts();
        Draft draft;
        do {
            draft = new Draft(options, start);
            LargestDegree.fill(draft, workspace);
            workspace.load(draft.validPart());
            if (draft.violations() == 0) {
                return;
            }
            HillClimbing.repair(draft, workspace, settings.climbPatience());
            new TabuSearch(draft, workspace, settings.tenure(), settings.delta()).repair(settings.tabuPatience());
            workspace.load(draft.validPart());
        } while (draft.violations() > 0 && workspace.proceed() && (workspace.bounded() || --attemptsLeft > 0));
    }
}
