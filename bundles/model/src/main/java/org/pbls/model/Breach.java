package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * One place where a timetable goes against a rule. Immutable.
 *
 * @param use the rule, as the instance uses it
 * @param person whose day or week it is, if it is anyone's
 * @param events the events that it is about; for a person's day, those of that day
 * @param day its day, or {@link Assignment#UNPLACED} if it is about no single one
 * @param count how many times the rule is broken there, before its weight
 */
public record Breach(Use use, Optional<Person> person, List<Integer> events, int day, int count) {
    /** Copies the list. */
    public Breach {
        events = List.copyOf(events);
    }

    /**
     * Finds them all, from scratch, in the order of the rules.
     *
     * @throws RuleFault if a rule fails
     */
    public static List<Breach> in(Instance instance, Assignment timetable) {
        return among(instance.terms(), instance, timetable);
    }

    /**
     * Finds only those that moving some events could change.
     *
     * @throws RuleFault if a rule fails
     */
    public static List<Breach> around(Instance instance, Assignment timetable, int... events) {
        BitSet given = new BitSet();
        Arrays.stream(events).forEach(given::set);
        return among(
                instance.terms().stream().filter(term -> term.concerns(given)).toList(), instance, timetable);
    }

    private static List<Breach> among(List<Term> terms, Instance instance, Assignment timetable) {
        timetable.requireShapeOf(instance);
        TermScorer scorer = new TermScorer(instance, timetable);
        List<Breach> breaches = new ArrayList<>();
        for (Term term : terms) {
            scorer.score(term, (day, cost) -> {
                if (cost * term.factor > 0) {
                    List<Integer> events = Arrays.stream(term.events)
                            .filter(event -> day == NONE
                                    || (timetable.slotOf(event) != NONE
                                            && instance.week().dayOf(timetable.slotOf(event)) == day))
                            .boxed()
                            .toList();
                    breaches.add(new Breach(term.use, term.person(), events, day, cost * term.factor));
                }
            });
        }
        return breaches;
    }

    /** Returns what it adds to the penalty: nothing, if the rule is required. */
    public int points() {
        return count * use.weight();
    }
}
