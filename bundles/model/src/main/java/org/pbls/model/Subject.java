package org.pbls.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some events with all the required terms that are about exactly these: a person's week, a course, or one event. */
final class Subject {
    final int[] events;

    private final List<Term> stated = new ArrayList<>();

    /** Classmates share their events and often a rule's function, which is then tried once. */
    private final List<Term> distinct = new ArrayList<>();

    private final Set<List<Object>> dayCosts = new HashSet<>();

    Subject(int[] events) {
        this.events = events;
    }

    /** Returns those of an instance, the smallest first. Any with more events than slots is too large to reason about. */
    static List<Subject> allOf(Instance instance) {
        Map<List<Integer>, Subject> subjects = new LinkedHashMap<>();
        for (Term term : instance.terms()) {
            if (term.use.required() && term.factor > 0 && term.events.length <= instance.slots()) {
                subjects.computeIfAbsent(Arrays.stream(term.events).boxed().toList(), key -> new Subject(term.events))
                        .add(term);
            }
        }
        return subjects.values().stream()
                .filter(subject -> subject.events.length > 0)
                .sorted(Comparator.comparingInt(subject -> subject.events.length))
                .toList();
    }

    List<Term> terms() {
        return distinct;
    }

    List<Term> termsOf(Collection<Use> uses) {
        return distinct.stream().filter(term -> uses.contains(term.use)).toList();
    }

    /** Returns whose days or weeks some rules charge for. */
    List<Person> peopleOf(Collection<Use> uses) {
        return stated.stream()
                .filter(term -> uses.contains(term.use))
                .flatMap(term -> term.person().stream())
                .distinct()
                .toList();
    }

    /** Returns, for each position among the events, the positions of those that can never overlap with it. */
    BitSet[] clashes(Instance instance) {
        BitSet[] clashes = InstanceBuilder.emptySets(events.length);
        boolean onePerson = stated.stream().anyMatch(term -> term.person().isPresent());
        for (int i = 0; i < events.length; i++) {
            if (onePerson || events.length == 1) {
                clashes[i].set(0, events.length);
                clashes[i].clear(i);
            } else {
                long[] row = instance.clashes().rowOf(events[i]);
                for (int j = 0; j < events.length; j++) {
                    clashes[i].set(j, (row[events[j] >> 6] >>> events[j] & 1) != 0);
                }
            }
        }
        return clashes;
    }

    private void add(Term term) {
        stated.add(term);
        if (!(term instanceof Term.OfDays days)
                || dayCosts.add(List.of(term.use, days.function, days.first, days.last))) {
            distinct.add(term);
        }
    }
}
