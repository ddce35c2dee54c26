package org.pbls.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a timetable is charged for: the weights of the soft constraints, and moving events. Immutable. */
public final class Objective {
    /** The highest weight of a soft constraint. */
    public static final int MAX_WEIGHT = 100;

    /** The paper's: each soft constraint weighs 1, and moving is free. */
    public static final Objective PAPER = new Objective(1, 1, 1, null, 0);

    /** What {@link Timetable#cost} has room for. */
    private static final int MAX_PENALTY = Ranking.MAX_PENALTY;

    private final int lastSlot;
    private final int consecutive;
    private final int singleClass;
    private final @Nullable Assignment earlier;
    private final int stability;

    private Objective(int lastSlot, int consecutive, int singleClass, @Nullable Assignment earlier, int stability) {
        this.lastSlot = Ranges.require("a weight", lastSlot, 0, MAX_WEIGHT);
        this.consecutive = Ranges.require("a weight", consecutive, 0, MAX_WEIGHT);
        this.singleClass = Ranges.require("a weight", singleClass, 0, MAX_WEIGHT);
        this.earlier = earlier;
        this.stability = Ranges.require("stability", stability, 0, Integer.MAX_VALUE);
    }

    /**
     * Returns this with other weights. A weight of 0 turns a constraint off.
     *
     * @throws IllegalArgumentException if one is not 0 to {@value #MAX_WEIGHT}
     */
    public Objective withWeights(int lastSlotWeight, int consecutiveWeight, int singleClassWeight) {
        return new Objective(lastSlotWeight, consecutiveWeight, singleClassWeight, earlier, stability);
    }

    /**
     * Returns this with a charge for each event that an earlier timetable has in another slot or room.
     *
     * @throws IllegalArgumentException if the weight is negative
     */
    public Objective withStability(Assignment earlierTimetable, int weight) {
        return new Objective(lastSlot, consecutive, singleClass, earlierTimetable, weight);
    }

    /** Returns the weight of a class in a day's last slot. */
    public int lastSlot() {
        return lastSlot;
    }

    /** Returns the weight of a class beyond the second in a row. */
    public int consecutive() {
        return consecutive;
    }

    /** Returns the weight of a day with a single class. */
    public int singleClass() {
        return singleClass;
    }

    /** Returns the charge for each event that is moved. */
    public int stability() {
        return stability;
    }

    /** Returns the timetable against which events count as moved, if there is one. */
    public Optional<Assignment> earlier() {
        return Optional.ofNullable(earlier);
    }

    /** Returns the size of a typical step in the penalty, for searches whose settings are in points: at least 1. */
    public int scale() {
        return Math.max(Math.max(1, lastSlot), Math.max(consecutive, singleClass));
    }

    /** Returns what the three soft constraints charge for one student's day. */
    int costOf(int busy, int periods) {
        return lastSlot * (busy >>> (periods - 1))
                + consecutive * Day.beyondInARow(busy, 2)
                + singleClass * (Integer.bitCount(busy) == 1 ? 1 : 0);
    }

    boolean chargesForDays() {
        return lastSlot + consecutive + singleClass > 0;
    }

    /** Returns this with no more stability than an instance's costs can hold. */
    Objective fittedTo(Instance instance) {
        if (earlier != null) {
            earlier.requireShapeOf(instance);
        }
        long enrolments = IntStream.range(0, instance.events())
                .mapToLong(event -> instance.length(event)
                        * (instance.studentsOf[event].length + instance.groups().unnamedAt(event)))
                .sum();
        long worst = enrolments * (lastSlot + Math.max(consecutive, singleClass));
        if (worst > MAX_PENALTY) {
            throw new IllegalArgumentException("these weights are too high for " + enrolments + " enrolments");
        }
        long most = (MAX_PENALTY - worst) / Math.max(1, instance.events());
        return new Objective(lastSlot, consecutive, singleClass, earlier, (int) Math.min(stability, most));
    }
}
