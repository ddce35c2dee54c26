package org.pbls.api;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;
import org.pbls.model.TimetableView;

/**
 * The extension point for a kind of move. A neighbourhood only proposes: the model checks, prices and applies, so a
 * neighbourhood has no cost arithmetic or undo to write, and cannot corrupt a timetable.
 *
 * <p>The service is shared by all runs and threads, so it should keep no state. Name it with {@link Plugin}.
 */
@ConsumerType
public interface Neighbourhood {
    /**
     * Returns a source of moves for one search thread. Called on that thread, and again if the parameters change.
     *
     * @param timetable the thread's timetable, which changes between proposals
     * @param random the only source of chance allowed, so that a seed repeats a run
     * @param parameters this run's values for the component's parameters
     */
    MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters);
}
