package org.pbls.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pbls.api.solver.Solution;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.RuleFault;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.searchkit.workspace.Checkpoint;

/**
 * Takes one thread's best timetable to the run. With rules it is first scored from scratch, on that thread, so that no
 * result rests on a cost that a rule cannot repeat.
 */
final class Courier {
    /** Scoring may take this part of the thread's time, unless the result is needed now. */
    private static final int SPACING = 20;

    private final ThreadWorkspace workspace;
    private final Instance instance;
    private final Incumbent incumbent;
    private long deliveredCost = Long.MAX_VALUE;
    private long notBefore = System.nanoTime();

    Courier(ThreadWorkspace workspace, Incumbent incumbent) {
        this.workspace = workspace;
        this.incumbent = incumbent;
        instance = workspace.timetable().instance();
    }

    long deliveredCost() {
        return deliveredCost;
    }

    void deliver(boolean urgent) {
        Checkpoint best = workspace.best;
        if (best.cost() >= deliveredCost) {
            return;
        }
        if (instance.rules().isEmpty()) {
            deliveredCost = best.cost();
            incumbent.offer(instance, best);
        } else if (urgent || System.nanoTime() - notBefore >= 0) {
            long start = System.nanoTime();
            deliveredCost = best.cost();
            incumbent.offer(instance, verified(best));
            notBefore = start + SPACING * (System.nanoTime() - start);
        }
    }

    /** For another thread, once this one is given up. That must not call a rule, which may be what has hung. */
    void salvage() {
        workspace
                .best
                .readFromOutside()
                .filter(any -> instance.rules().isEmpty())
                .map(best -> new Solution(best, Score.of(instance, best)))
                .filter(best -> best.score().hardViolations() == 0)
                .ifPresent(best -> incumbent.offer(instance, best));
    }

    private Solution verified(Checkpoint best) {
        Assignment timetable = best.toAssignment();
        Score score = Score.of(instance, timetable);
        if (Timetable.costOf(instance, score) == best.cost()) {
            return new Solution(timetable, score);
        }
        workspace.checkRules();
        Map<String, Integer> again = Score.of(instance, timetable).rules();
        List<String> all = List.copyOf(again.keySet());
        List<String> changing = all.stream()
                .filter(rule -> !Objects.equals(again.get(rule), score.rules().get(rule)))
                .toList();
        throw new RuleFault(
                String.join(" or ", changing.isEmpty() ? all : changing),
                "gave an unrepeatable cost: a timetable whose penalty was " + best.penalty() + " now has "
                        + score.total());
    }
}
