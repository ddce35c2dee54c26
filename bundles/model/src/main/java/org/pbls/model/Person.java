package org.pbls.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Someone with a week of their own: a student, a teacher or a group. Immutable. */
public final class Person {
    private final Instance instance;
    private final Labels.Kind kind;
    private final int index;

    Person(Instance instance, Labels.Kind kind, int index) {
        this.instance = instance;
        this.kind = kind;
        this.index = index;
    }

    /** Returns {@code STUDENT}, {@code GROUP} or {@code TEACHER}. */
    public Labels.Kind kind() {
        return kind;
    }

    /** Returns their number among those of their kind. */
    public int index() {
        return index;
    }

    /** Returns their name. */
    public String name() {
        return instance.labels().name(kind, index);
    }

    /** Returns how many people this stands for: 1, or for a group those of its members who are neither named as students nor in one of its parts. */
    public int headcount() {
        return kind == Labels.Kind.GROUP ? instance.groups().unnamed[index] : 1;
    }

    /** Returns their events, in ascending order. */
    public int[] events() {
        return switch (kind) {
            case GROUP -> instance.groups().eventsOf(index);
            case TEACHER -> instance.teachers().eventsOf(index);
            default -> instance.eventsOf(index);
        };
    }

    /** Returns the periods of a day in which they could have a class, as bits: not a break, nor a time when they are away. */
    public int open(int day) {
        int periods = instance.week().periods();
        int open = 0;
        for (int period = 0; period < periods; period++) {
            int slot = day * periods + period;
            open |= instance.hasSlot(slot) && !away(slot) ? 1 << period : 0;
        }
        return open;
    }

    private boolean away(int slot) {
        if (kind == Labels.Kind.TEACHER) {
            return !instance.teachers().available(index, slot);
        }
        BitSet away = kind == Labels.Kind.GROUP
                ? instance.groups().away[index]
                : instance.availability.studentsAway.get(index);
        return away != null && away.get(slot);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Person that && kind == that.kind && index == that.index;
    }

    @Override
    public int hashCode() {
        return 31 * index + kind.name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
