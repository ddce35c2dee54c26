package org.pbls.model;

import java.util.Comparator;

/**
 * How good a timetable is. Scores order from best to worst: by hard violations, then by distance to feasibility, then
 * by unplaced events (some have no students), then by the penalty and the charge for moved events together. Immutable.
 *
 * @param hardViolations broken hard constraints: each extra event of a student, a teacher or a room, each unsuitable or closed room, each
 *     forbidden slot and each pair out of order
 * @param unplaced events left out
 * @param distanceToFeasibility the students of the unplaced events, summed
 * @param lastSlot classes in a day's last slot, per student
 * @param consecutive classes beyond the second in a row, per student
 * @param singleClass days with exactly one class, per student
 * @param penalty the three soft constraints together, each times its weight
 * @param moved the events that are placed elsewhere than in the {@linkplain Objective#earlier earlier timetable}
 * @param movedCharge what those are charged
 */
public record Score(
        int hardViolations,
        int unplaced,
        int distanceToFeasibility,
        int lastSlot,
        int consecutive,
        int singleClass,
        int penalty,
        int moved,
        int movedCharge)
        implements Comparable<Score> {

    private static final Comparator<Score> BEST_FIRST = Comparator.comparingInt(Score::hardViolations)
            .thenComparingInt(Score::distanceToFeasibility)
            .thenComparingInt(Score::unplaced)
            .thenComparingInt(Score::total);

    /** Creates the score of a timetable in which no event has moved. */
    public Score(
            int hardViolations,
            int unplaced,
            int distanceToFeasibility,
            int lastSlot,
            int consecutive,
            int singleClass,
            int penalty) {
        this(hardViolations, unplaced, distanceToFeasibility, lastSlot, consecutive, singleClass, penalty, 0, 0);
    }

    /** Returns what a search lowers: the penalty, and the charge for moved events. */
    public int total() {
        return penalty + movedCharge;
    }

    /**
     * Scores an assignment from scratch, using none of the incremental tables.
     *
     * @throws IllegalArgumentException if the assignment names an event, slot or room that the instance lacks
     */
    public static Score of(Instance instance, Assignment assignment) {
        assignment.requireShapeOf(instance);
        return new Scorer(instance, assignment).score();
    }

    /** Tells whether every event is placed and no hard constraint is broken. */
    public boolean feasible() {
        return hardViolations == 0 && unplaced == 0;
    }

    @Override
    public int compareTo(Score other) {
        return BEST_FIRST.compare(this, other);
    }
}
