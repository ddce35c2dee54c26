package org.pbls.engine;

import java.util.List;
import org.pbls.api.InputException;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Swap;
import org.pbls.model.Instance;
import org.pbls.model.Timetable;

/**
 * Prepares the changes to one run's rules, one at a time. That calls the rules, so it happens outside the run's lock, and
 * this object's lock is always taken before that one.
 */
final class RuleChanges {
    /** Other rules, and the best timetable under them. */
    record Rescored(Problem problem, Solution best) {}

    private final SearchRun run;
    private final RuleBook ruleBook;

    RuleChanges(SearchRun run, RuleBook ruleBook) {
        this.run = run;
        this.ruleBook = ruleBook;
    }

    /** If a rule's new code fails, the run waits for a better one. */
    synchronized void followBundles() {
        List<Provider> outdated = ruleBook.outdated(run.problem());
        if (!run.ending()
                && !outdated.isEmpty()
                && outdated.stream().allMatch(rule -> ruleBook.find(rule.name).isPresent())) {
            try {
                run.adopt(rescored(run.instance()));
            } catch (InputException e) {
                run.logFault(String.valueOf(e.getMessage()));
            }
        }
    }

    synchronized void swap(Swap swap) {
        run.swap(swap, swap.changesRules() && !run.ending() ? rescored(swap.appliedTo(run.instance())) : null);
    }

    private Rescored rescored(Instance instance) {
        Problem next = ruleBook.bind(instance, run.hangSeconds());
        // A rule that has gone may have been what let an event into its room.
        Timetable valid = Timetable.withoutPenalty(next.instance());
        valid.load(run.incumbent.timetable());
        return new Rescored(next, ruleBook.score(next, valid.snapshot(), run.hangSeconds()));
    }
}
