package org.pbls.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An instance's objective and rules, sorted by how they are priced. Immutable and shared between threads. */
final class CostTables {
    final DayCosts days;
    final RoomCosts rooms;
    final LiveTerms live;

    final int[] stakes;

    CostTables(Instance instance) {
        List<Term> terms =
                instance.terms().stream().filter(term -> term.weight > 0).toList();

        List<Term.OfDays> paper = ObjectiveTerms.days(instance);
        Set<Term> left = new LinkedHashSet<>(paper);
        left.addAll(terms);
        if (instance.objective().stability() > 0 && !HomeRooms.canPrice(instance)) {
            left.addAll(ObjectiveTerms.strays(instance));
        }
        List<Term.OfDays> weighted = only(Term.OfDays.class, left).stream()
                .filter(term -> !term.use.required())
                .toList();
        List<Term.OfSlot> bySlot = only(Term.OfSlot.class, left).stream()
                .filter(term -> !term.use.required())
                .toList();
        DayRows rows = DayRows.of(instance, weighted)
                .or(() -> DayRows.of(instance, paper))
                .orElseGet(() -> DayRows.none(instance));
        days = new DayCosts(instance, rows, bySlot);
        rooms = new RoomCosts(instance, only(Term.OfRoom.class, left), only(Term.Scope.class, left));
        rows.terms.forEach(left::remove);
        bySlot.forEach(left::remove);
        left.removeIf(Term.OfRoom.class::isInstance);
        live = new LiveTerms(instance, List.copyOf(left));
        stakes = stakesOf(instance, terms);
    }

    private static <T extends Term> List<T> only(Class<T> shape, Collection<Term> terms) {
        return terms.stream().filter(shape::isInstance).map(shape::cast).toList();
    }

    private static int[] stakesOf(Instance instance, List<Term> terms) {
        Objective objective = instance.objective();
        boolean perStudent = objective.chargesForDays() || instance.rules().isEmpty();
        long[] stakes = new long[instance.events()];
        Arrays.setAll(
                stakes,
                event -> perStudent
                        ? objective.scale()
                                * (instance.studentsOf[event].length
                                        + instance.groups().unnamedAt(event)
                                        + 1)
                        : 1);
        for (Term term : terms) {
            // A rule that states a term for each day counts once, by the first.
            boolean counts = !term.use.required() && !(term instanceof Term.OfDays days && days.first > 0);
            for (int event : counts ? term.events : new int[0]) {
                stakes[event] += term.weight;
            }
        }
        return Arrays.stream(stakes)
                .mapToInt(stake -> (int) Math.min(stake, Ranking.MAX_PENALTY))
                .toArray();
    }
}
