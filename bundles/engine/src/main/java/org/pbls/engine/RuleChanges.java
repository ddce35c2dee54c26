package org.pbls.engine;

import java.util.List;
import java.util.function.Consumer;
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

    /** The services with which binding last failed. Trying them again would only leave another thread hung. */
    private List<Long> failed = List.of();

    RuleChanges(SearchRun run, RuleBook ruleBook) {
        this.run = run;
        this.ruleBook = ruleBook;
    }

    /** If a rule's new code fails, the run waits for a better one. */
    synchronized void followBundles() {
        Problem problem = run.problem();
        List<Long> present = problem.rules().stream()
                .flatMap(rule -> ruleBook.find(rule.name).stream())
                .map(rule -> rule.origin.serviceId())
                .toList();
        if (run.ending()
                || ruleBook.outdated(problem).isEmpty()
                || present.size() < problem.rules().size()
                || present.equals(failed)) {
            return;
        }
        try {
            change(problem.instance(), run::adopt);
        } catch (InputException e) {
            failed = present;
            run.logFault(String.valueOf(e.getMessage()));
        }
    }

    synchronized void swap(Swap swap) {
        if (swap.changesRules() && !run.ending()) {
            change(swap.appliedTo(run.instance()), rescored -> run.swap(swap, rescored));
        } else {
            run.swap(swap, null);
        }
    }

    /** The threads are held meanwhile, having delivered their best, so that nothing better arrives under the old rules. */
    private void change(Instance instance, Consumer<Rescored> adoption) {
        Problem next = ruleBook.prepare(instance, run.hangSeconds());
        run.hold(true);
        try {
            // A rule that has gone may have been what let an event into its room.
            Timetable valid = Timetable.withoutPenalty(next.instance());
            valid.load(run.incumbent.timetable());
            adoption.accept(new Rescored(next, ruleBook.score(next, valid.snapshot(), run.hangSeconds())));
        } finally {
            run.hold(false);
        }
    }
}
