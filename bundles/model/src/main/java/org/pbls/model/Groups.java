package org.pbls.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Sets of students who attend together, with or without their names. Groups may nest, and a class for a group is a class
 * for its parts. Immutable; methods that return an array return a copy, in ascending order.
 */
public final class Groups {
    /** By group: its own events, and those of the groups that it is part of. */
    final int[][] eventsOf;

    /** By group: when it, or a group that it is part of, can have no class. */
    final BitSet[] away;

    /** By group: those who are neither named nor counted in one of its parts. */
    final int[] unnamed;

    final int[][] students;

    private final int[] headcounts;
    private final BitSet[] statedAway;
    private final int[][] groupsOf;
    private final int[][] parts;

    /** By group: itself and all that is within it, however deep. */
    private final int[][] within;

    Groups(InstanceBuilder builder, int events) {
        int count = builder.headcounts.size();
        headcounts = builder.headcounts.stream().mapToInt(Integer::intValue).toArray();
        statedAway = InstanceBuilder.copy(builder.groupsAway.toArray(BitSet[]::new));
        groupsOf = builder.attendance.rows(events);
        parts = builder.nesting.rows(count);
        students = builder.members.rows(count);
        within = new int[count][];
        Arrays.setAll(within, this::findWithin);
        away = InstanceBuilder.emptySets(count);
        unnamed = new int[count];
        // A part has fewer groups within it than its whole, and so comes first.
        IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(group -> within[group].length))
                .forEach(group -> {
                    unnamed[group] = (int) Math.max(0, headcounts[group] - peopleIn(within[group]));
                    Arrays.stream(within[group]).forEach(part -> away[part].or(statedAway[group]));
                });
        eventsOf = Pairs.transpose(
                IntStream.range(0, events).mapToObj(this::attending).toArray(int[][]::new), count);
    }

    /** Returns the number of groups. */
    public int count() {
        return headcounts.length;
    }

    /** Returns the headcount that was stated for a group, or 0. */
    public int headcount(int group) {
        return headcounts[group];
    }

    /** Returns the groups that an event was stated to be for, without their parts. */
    public int[] of(int event) {
        return groupsOf[event].clone();
    }

    /** Returns the events of a group, with those of the groups that it is part of. */
    public int[] eventsOf(int group) {
        return eventsOf[group].clone();
    }

    /** Returns the groups that were stated to be part of a group. */
    public int[] partsOf(int group) {
        return parts[group].clone();
    }

    /** Returns the groups within a group that have no parts: itself, if it has none. These are the ones with a week of their own. */
    public int[] smallestPartsOf(int group) {
        return Arrays.stream(within[group]).filter(this::smallest).toArray();
    }

    /** Returns the students who were stated to be in a group. */
    public int[] studentsOf(int group) {
        return students[group].clone();
    }

    /** Tells whether a slot was forbidden to a group in particular, whatever holds for those that it is part of. */
    public boolean forbids(int group, int slot) {
        return statedAway[group].get(slot);
    }

    boolean smallest(int group) {
        return parts[group].length == 0;
    }

    /** Returns the groups of an event with all their parts. */
    int[] attending(int event) {
        return Arrays.stream(groupsOf[event])
                .flatMap(group -> Arrays.stream(within[group]))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Counts those of an event's people who have no name. */
    long unnamedAt(int event) {
        return Arrays.stream(attending(event))
                .mapToLong(group -> unnamed[group])
                .sum();
    }

    /** Returns some enrolments, with those that students have through their groups. */
    Pairs withMembers(Pairs own) {
        Pairs all = count() == 0 ? own : own.copy();
        for (int group = 0; group < count(); group++) {
            for (int event : eventsOf[group]) {
                for (int student : students[group]) {
                    Ranges.require("enrolments", all.size() + 1, 0, Instance.MAX_ENROLMENTS);
                    all.add(event, student);
                }
            }
        }
        return all;
    }

    private long peopleIn(int[] groups) {
        return Arrays.stream(groups).mapToLong(group -> unnamed[group]).sum()
                + Arrays.stream(groups)
                        .flatMap(group -> Arrays.stream(students[group]))
                        .distinct()
                        .count();
    }

    private int[] findWithin(int whole) {
        Set<Integer> found = new TreeSet<>(List.of(whole));
        Deque<Integer> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            for (int part : parts[open.pop()]) {
                if (part == whole) {
                    throw new IllegalArgumentException("group " + whole + " is part of itself");
                }
                if (found.add(part)) {
                    open.push(part);
                }
            }
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }
}
