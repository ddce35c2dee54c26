package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** States an {@link Objective} as a rule would, so that one mechanism prices both. */
final class ObjectiveTerms {
    private ObjectiveTerms() {}

    /** Returns the three soft constraints, for each student and for the unnamed members of each group. */
    static List<Term.OfDays> days(Instance instance) {
        Objective objective = instance.objective();
        if (!objective.chargesForDays()) {
            return List.of();
        }
        Use use = Use.builder(instance, "weights").build();
        Week week = instance.week();
        IntUnaryOperator cost = busy -> objective.costOf(busy, week.periods());
        return Stream.of(Labels.Kind.STUDENT, Labels.Kind.GROUP)
                .flatMap(kind ->
                        IntStream.range(0, instance.count(kind)).mapToObj(index -> instance.person(kind, index)))
                .filter(person -> person.headcount() > 0)
                .map(person -> new Term.OfDays(
                        use, person.headcount(), person, eventsOf(person, instance), 0, week.days() - 1, cost))
                .toList();
    }

    /** Returns the charge for each event that is in its earlier slot but another room. */
    static List<Term> strays(Instance instance) {
        Assignment earlier = instance.objective().earlier().orElseThrow();
        Use use = Use.builder(instance, "stability").build();
        int charge = instance.objective().stability();
        return IntStream.range(0, instance.events())
                .filter(event -> earlier.slotOf(event) != NONE)
                .<Term>mapToObj(event -> new Term.Scope(
                        use,
                        charge,
                        new int[] {event},
                        true,
                        true,
                        now -> now.slotOf(event) == earlier.slotOf(event) && now.roomOf(event) != earlier.roomOf(event)
                                ? 1
                                : 0))
                .toList();
    }

    private static int[] eventsOf(Person person, Instance instance) {
        return person.kind() == Labels.Kind.STUDENT ? instance.eventsOf[person.index()] : person.events();
    }
}
