package org.pbls.engine;

import java.util.Optional;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Solution;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.searchkit.Pins;

/**
 * What a run begins with.
 *
 * @param start what its threads load: the pins, and what was given
 * @param given that with its score, if something was given and keeps the hard constraints
 * @param empty the empty timetable with its score, which is the best until there is another
 */
record Outset(Problem problem, Assignment start, Optional<Solution> given, Solution empty) {
    static Outset of(Instance instance, Request request, RuleBook ruleBook, double hangSeconds) {
        Problem problem = ruleBook.prepare(instance, hangSeconds);
        Assignment empty = Assignment.empty(instance.events());
        Assignment start = Pins.before(request.from().orElse(empty), problem.instance());
        Optional<Solution> given = request.from()
                .map(from -> ruleBook.score(problem, start, hangSeconds))
                .filter(solution -> solution.score().invariantViolations() == 0);
        return new Outset(problem, start, given, ruleBook.score(problem, empty, hangSeconds));
    }
}
