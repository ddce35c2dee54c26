package org.pbls.greedytabu;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Construction;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;

/**
 * Places the hardest events first, and brings the rest in by a tabu search that may push several events out. Where that
 * is not enough, it alternates with annealing over the same moves, in ever longer rounds.
 */
@Component
@Plugin(name = "greedy-tabu", description = "A greedy start, then tabu search and annealing that push events out")
@Designate(ocd = GreedyTabu.Settings.class)
public final class GreedyTabu implements Construction {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Most of the budget that it may use, 0 to 1", min = "0", max = "1")
        double share() default 0.85;

        @AttributeDefinition(
                description = "First temperature of its annealing, in events, 0.01 to 10",
                min = "0.01",
                max = "10")
        double hot() default 0.25;

        @AttributeDefinition(
                description = "Last temperature of its annealing, in events, 0.01 to 10",
                min = "0.01",
                max = "10")
        double cold() default 0.11;
    }

    /** The length of the first round, in moves per event. */
    private static final long FIRST_ROUND = 50;

    private static final int GROWTH = 4;
    private static final int FEW = 8;

    /** In a run that has no limit on time or moves, so many rounds in a row without progress end the construction. */
    private static final int FRUITLESS_ROUNDS = 3;

    /** In such a run, no round is more than so many times as long as the first. */
    private static final int LONGEST_WITHOUT_BUDGET = 64;

    @Override
    public void build(Workspace workspace, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        Greedy.fill(workspace);
        if (workspace.timetable().unplaced() == 0) {
            return;
        }
        PartialTimetable partial = new PartialTimetable(workspace);
        TabuSearch tabu = new TabuSearch(partial, workspace.random());
        PushOutAnnealing annealing = new PushOutAnnealing(partial, workspace.random(), settings.hot(), settings.cold());
        long moves = FIRST_ROUND * workspace.timetable().instance().events();
        long longest = LONGEST_WITHOUT_BUDGET * moves;
        double end = settings.share();
        tabu.run(new Stint(workspace, moves, end));
        double lastRound = 0;
        for (int fruitless = 0; partial.improvable() && workspace.proceed() && workspace.progress() < end; ) {
            long best = partial.bestCost();
            double start = workspace.progress();
            // A round after which the next would not fit takes all that is left.
            boolean last = start + lastRound * GROWTH * (1 + GROWTH) > end;
            // Tabu search is the better at the last few events, and annealing at the many.
            double tabuShare = partial.unplacedInBest() <= FEW ? 0.8 : 0.1;
            long annealed = last ? Long.MAX_VALUE : (long) ((1 - tabuShare) * (double) moves);
            annealing.run(new Stint(workspace, annealed, last ? end - tabuShare * (end - start) : end));
            tabu.run(new Stint(workspace, last ? Long.MAX_VALUE : moves - annealed, end));
            lastRound = workspace.progress() - start;
            moves = workspace.bounded() ? moves * GROWTH : Math.min(moves * GROWTH, longest);
            fruitless = partial.bestCost() < best ? 0 : fruitless + 1;
            if (fruitless == FRUITLESS_ROUNDS && !workspace.bounded()) {
                break;
            }
        }
        partial.publish();
    }
}
