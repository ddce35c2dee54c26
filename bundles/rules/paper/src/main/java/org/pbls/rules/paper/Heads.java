package org.pbls.rules.paper;

import static org.pbls.model.Labels.Kind.GROUP;
import static org.pbls.model.Labels.Kind.STUDENT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Charges for days once for each head, as the objective does. */
final class Heads {
    private Heads() {}

    static void charge(Terms terms, Use use, IntUnaryOperator cost) {
        Groups groups = use.instance().groups();
        Set<Person> people = new LinkedHashSet<>(use.people());
        people.addAll(othersIn(use));
        for (Person person : people) {
            boolean unknown = person.kind() == GROUP
                    && groups.partsOf(person.index()).length == 0
                    && groups.headcount(person.index()) == 0
                    && groups.studentsOf(person.index()).length == 0;
            int heads = unknown ? 1 : person.headcount();
            if (heads > 0) {
                terms.times(heads).eachDay(person, cost);
            }
        }
    }

    /** The smallest parts of a group leave out its named students, and those who are in none of its parts. */
    private static List<Person> othersIn(Use use) {
        Instance instance = use.instance();
        Groups groups = instance.groups();
        int[] chosen = use.forAll(GROUP) || !use.saysWhom()
                ? IntStream.range(0, groups.count()).toArray()
                : use.listed(GROUP);
        BitSet within = new BitSet();
        Arrays.stream(chosen).forEach(group -> collect(groups, group, within));
        return Stream.concat(
                        within.stream().mapToObj(group -> instance.person(GROUP, group)),
                        within.stream()
                                .flatMap(group -> Arrays.stream(groups.studentsOf(group)))
                                .mapToObj(student -> instance.person(STUDENT, student)))
                .toList();
    }

    private static void collect(Groups groups, int group, BitSet within) {
        if (!within.get(group)) {
            within.set(group);
            Arrays.stream(groups.partsOf(group)).forEach(part -> collect(groups, part, within));
        }
    }
}
