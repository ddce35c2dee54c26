package org.pbls.sheets.instance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.sheets.names.Roster;

/** The groups that the tables name, and how they nest. */
final class GroupList {
    /** What is known of one group. */
    static final class Group {
        final String name;
        final Set<Integer> wholes = new LinkedHashSet<>(2);
        final Set<Integer> parts = new LinkedHashSet<>(2);
        final Set<Integer> students = new LinkedHashSet<>(2);
        final BitSet away = new BitSet(0);
        int size;

        private Group(String name) {
            this.name = name;
        }
    }

    final Roster names;

    private final List<Group> groups = new ArrayList<>();
    private final Allowance memory;

    GroupList(Allowance memory) {
        this.memory = memory;
        names = new Roster(memory);
    }

    int obtain(String name) {
        int number = names.obtain(name);
        if (number == groups.size()) {
            memory.take(2 * InstanceBytes.GROUP);
            groups.add(new Group(name));
        }
        return number;
    }

    Group get(int number) {
        return groups.get(number);
    }

    int count() {
        return groups.size();
    }

    void join(int student, int group) {
        memory.take(3 * Department.ITEM_BYTES);
        get(group).students.add(student);
    }

    /** Makes a group part of another, unless that would close a circle. */
    boolean nest(int part, int whole) {
        if (above(whole).contains(part)) {
            return false;
        }
        memory.take(4 * Department.ITEM_BYTES);
        get(part).wholes.add(whole);
        get(whole).parts.add(part);
        return true;
    }

    /** Returns a group and all that it is part of. */
    Set<Integer> above(int group) {
        return closure(List.of(group), each -> each.wholes);
    }

    /** Returns some groups and all their parts. */
    Set<Integer> below(Collection<Integer> some) {
        return closure(some, each -> each.parts);
    }

    /** Returns the groups that have a part in common with some, which are among them. */
    Set<Integer> overlapping(Collection<Integer> some) {
        return closure(below(some), each -> each.wholes);
    }

    /** Counts the groups and named students who attend a class for some groups. */
    long reachOf(Collection<Integer> some) {
        return below(some).stream()
                .mapToLong(group -> 1 + get(group).students.size())
                .sum();
    }

    /** Tells whether nothing gives some groups a size. */
    boolean areEmpty(Collection<Integer> some) {
        return below(some).stream()
                .allMatch(group -> get(group).size == 0 && get(group).students.isEmpty());
    }

    String namesOf(List<Integer> some) {
        return some.stream().map(group -> get(group).name).collect(Collectors.joining(" + "));
    }

    void describeTo(InstanceBuilder builder) {
        groups.forEach(group -> builder.addGroup(group.size));
        names.nameIn(builder, Labels.Kind.GROUP);
        IntStream.range(0, groups.size()).forEach(number -> {
            get(number).wholes.forEach(whole -> builder.nest(number, whole));
            get(number).students.forEach(student -> builder.join(student, number));
            get(number).away.stream().forEach(slot -> builder.forbidGroup(number, slot));
        });
    }

    private Set<Integer> closure(Collection<Integer> start, Function<Group, Set<Integer>> next) {
        Set<Integer> found = new HashSet<>(start);
        Deque<Integer> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            next.apply(get(open.pop())).stream().filter(found::add).forEach(open::push);
        }
        return found;
    }
}
