package org.pbls.api.solver;

/**
 * A point on a run's convergence curve: the best timetable at one moment. Immutable.
 *
 * @param seconds the run's search time
 * @param moves the moves priced by then
 * @param unplaced the events that the best timetable left out
 * @param penalty its penalty
 */
public record TracePoint(double seconds, long moves, int unplaced, int penalty) {}
