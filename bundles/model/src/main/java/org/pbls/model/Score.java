package org.pbls.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How good a timetable is. Scores order from best to worst: by hard violations other than of rules, then by distance to feasibility, then
 * by unplaced events (some have no students), then by broken required rules, then by the penalty and the charge for moved events together. Immutable.
 *
 * @param hardViolations broken hard constraints: each extra event of a student, a teacher or a room, each unsuitable or closed room, each
 *     forbidden slot each pair out of order, and each breach of a required rule
 * @param unplaced events left out
 * @param distanceToFeasibility the students of the unplaced events, summed
 * @param lastSlot classes in a day's last slot, per student
 * @param consecutive classes beyond the second in a row, per student
 * @param singleClass days with exactly one class, per student
 * @param penalty the three soft constraints together, and the weighted rules, each times its weight
 * @param moved the events that are placed elsewhere than in the {@linkplain Objective#earlier earlier timetable}
 * @param movedCharge what those are charged
 * @param rules the cost of each rule that the instance names: its points, and its breaches where it is required
 * @param broken the breaches of each required rule that has any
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
        int movedCharge,
        Map<String, Integer> rules,
        Map<String, Integer> broken)
        implements Comparable<Score> {

    private static final Comparator<Score> BEST_FIRST = Comparator.comparingInt(Score::invariantViolations)
            .thenComparingInt(Score::distanceToFeasibility)
            .thenComparingInt(Score::unplaced)
            .thenComparingInt(Score::brokenRules)
            .thenComparingInt(Score::total);

    /** Copies the maps, and keeps their order. */
    public Score {
        rules = Collections.unmodifiableMap(new LinkedHashMap<>(rules));
        broken = Collections.unmodifiableMap(new LinkedHashMap<>(broken));
    }

    /** Creates the score of a timetable for an instance that has no rules. */
    public Score(
            int hardViolations,
            int unplaced,
            int distanceToFeasibility,
            int lastSlot,
            int consecutive,
            int singleClass,
            int penalty,
            int moved,
            int movedCharge) {
        this(
                hardViolations,
                unplaced,
                distanceToFeasibility,
                lastSlot,
                consecutive,
                singleClass,
                penalty,
                moved,
                movedCharge,
                Map.of(),
                Map.of());
    }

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

    /** Returns the breaches of required rules. They are among the hard violations. */
    public int brokenRules() {
        return broken.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Returns the hard violations other than those. No timetable that the solver makes has any. */
    public int invariantViolations() {
        return hardViolations - brokenRules();
    }

    /** Returns what a rule adds to the penalty. */
    public int pointsOf(String rule) {
        return rules.getOrDefault(rule, 0) - broken.getOrDefault(rule, 0);
    }

    /** Returns what a search lowers: the penalty, and the charge for moved events. */
    public int total() {
        return penalty + movedCharge;
    }

    /**
     * Scores an assignment from scratch, using none of the incremental tables.
     *
     * @throws IllegalArgumentException if the assignment names an event, slot or room that the instance lacks
     * @throws IllegalStateException if the instance has rules that are not {@linkplain Instance#bound bound}
     * @throws RuleFault if a rule fails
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
