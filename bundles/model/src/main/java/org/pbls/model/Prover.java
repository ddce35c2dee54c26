package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pbls.model.Exhaustion.Verdict;

/**
 * Proves that required rules cannot be kept, knowing nothing of them but their terms. It takes from each event the places
 * that a term rules out, counts what days can hold, and then tries the ways to place each subject's events. When its steps
 * run out it assumes that all is well.
 */
final class Prover {
    /** For narrowing and counting, and as many again for trying. */
    private static final long STEPS = 40_000_000;

    /** Each subject gets a glance before any gets a closer look. */
    private static final long GLANCE = 20_000;

    private static final long CLOSER_LOOK = 8_000_000;

    final Confines confines;
    final Effort counting = new Effort(STEPS);
    final List<Leeway.Impasse> impasses = new ArrayList<>();

    private final Instance instance;
    private final Effort trying = new Effort(STEPS);
    private final DayShapes shapes = new DayShapes(counting);

    /** The events that have no place at all, which is told only once. */
    private final BitSet placeless = new BitSet();

    Prover(Instance instance) {
        this.instance = instance;
        confines = new Confines(instance);
        List<Subject> subjects = Subject.allOf(instance);
        subjects.forEach(this::confine);
        Subject[] lone = new Subject[instance.events()];
        subjects.stream()
                .filter(subject -> subject.events.length == 1)
                .forEach(subject -> lone[subject.events[0]] = subject);
        for (int event = 0; event < instance.events(); event++) {
            if (lone[event] != null || confines.cutters(event).findAny().isPresent()) {
                Subject subject = lone[event] == null ? new Subject(new int[] {event}) : lone[event];
                placeless.set(event, examine(subject, GLANCE) == Verdict.IMPOSSIBLE);
            }
        }
        List<Subject> open = new ArrayList<>();
        for (Subject subject : subjects) {
            if (subject.events.length > 1
                    && Arrays.stream(subject.events).noneMatch(placeless::get)
                    && examine(subject, GLANCE) == Verdict.OPEN) {
                open.add(subject);
            }
        }
        open.forEach(subject -> examine(subject, CLOSER_LOOK));
    }

    private void confine(Subject subject) {
        int[] events = subject.events;
        if (events.length == 1) {
            subject.terms().stream()
                    .filter(term -> term.person().isEmpty())
                    .forEach(term -> confines.cutBy(term, counting));
        }
        for (Use use : subject.terms().stream()
                .filter(Term.OfDays.class::isInstance)
                .map(term -> term.use)
                .distinct()
                .toList()) {
            if (affordsCounting(subject)) {
                Spread spread = spread(subject, List.of(), subject.termsOf(List.of(use)), true);
                // If a person's week is impossible as a whole, that is told, and not what follows for each event.
                for (int i = 0; spread.possible && i < events.length; i++) {
                    confines.cutTo(events[i], use, spread.starts[i]);
                }
            }
        }
    }

    /** Records an impasse if there is one, and it is down to the rules. */
    private Verdict examine(Subject subject, long steps) {
        if (!affordsCounting(subject)) {
            return Verdict.OPEN;
        }
        List<Use> uses = Stream.concat(
                        subject.terms().stream().map(term -> term.use),
                        Arrays.stream(subject.events).boxed().flatMap(confines::cutters))
                .distinct()
                .toList();
        BitSet[] clashes = subject.clashes(instance);
        Verdict verdict = judge(subject, clashes, uses, steps);
        if (verdict == Verdict.IMPOSSIBLE) {
            List<Use> culprits = judge(subject, clashes, List.of(), steps) == verdict ? List.of() : uses;
            for (Use use : uses) {
                List<Use> others =
                        culprits.stream().filter(other -> !other.equals(use)).toList();
                culprits = others.isEmpty() || judge(subject, clashes, others, steps) != verdict ? culprits : others;
            }
            if (!culprits.isEmpty()) {
                int most = spread(subject, culprits, subject.termsOf(culprits), exclusive(clashes)).mostPeriods;
                impasses.add(new Leeway.Impasse(
                        culprits,
                        subject.peopleOf(culprits),
                        Arrays.stream(subject.events).boxed().toList(),
                        most == NONE ? OptionalInt.empty() : OptionalInt.of(most)));
            }
        }
        return verdict;
    }

    private Verdict judge(Subject subject, BitSet[] clashes, List<Use> uses, long steps) {
        List<Term> terms = subject.termsOf(uses);
        Spread spread = spread(subject, uses, terms, exclusive(clashes));
        if (!spread.possible) {
            return Verdict.IMPOSSIBLE;
        }
        // Times and rooms are far cheaper to try apart, and need be tried together only for a term that asks for both.
        List<List<Term>> parts = List.of(
                only(terms, term -> !term.readsRooms()),
                only(terms, term -> !term.readsTimes()),
                terms.stream().anyMatch(term -> term.readsRooms() && term.readsTimes()) ? terms : List.of());
        Verdict verdict = Verdict.POSSIBLE;
        for (List<Term> part : parts) {
            if (!part.isEmpty() && verdict != Verdict.IMPOSSIBLE) {
                long granted = Math.min(steps, trying.left());
                Effort effort = new Effort(granted);
                Exhaustion ways =
                        new Exhaustion(instance, confines, subject.events, clashes, spread, uses, part, effort);
                Verdict found = ways.worthTrying() ? ways.search() : Verdict.POSSIBLE;
                trying.spend(granted - effort.left());
                verdict = found == Verdict.POSSIBLE ? verdict : found;
            }
        }
        return verdict;
    }

    private Spread spread(Subject subject, List<Use> confining, List<Term> terms, boolean exclusive) {
        int[][] starts = Arrays.stream(subject.events)
                .mapToObj(event -> confines.starts(event, confining))
                .toArray(int[][]::new);
        return new Spread(instance, subject.events, starts, terms, exclusive, shapes, counting);
    }

    private boolean affordsCounting(Subject subject) {
        return counting.spend((long) instance.week().days()
                * (subject.events.length + subject.terms().size() + Week.MAX_PERIODS));
    }

    private static boolean exclusive(BitSet[] clashes) {
        return Arrays.stream(clashes).allMatch(others -> others.cardinality() == clashes.length - 1);
    }

    private static List<Term> only(List<Term> terms, Predicate<Term> wanted) {
        return terms.stream().filter(wanted).toList();
    }
}
