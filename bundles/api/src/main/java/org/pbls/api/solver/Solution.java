package org.pbls.api.solver;

import org.pbls.model.Assignment;
import org.pbls.model.Score;

/**
 * A timetable with its score, worked out from scratch. Immutable.
 *
 * @param timetable the slots and rooms
 * @param score how good it is
 */
public record Solution(Assignment timetable, Score score) {}
