package org.pbls.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One search thread as a {@link Strategy} sees it: a workspace, with the run's local search and shakes at hand. */
@ProviderType
public interface Worker {
    /** Returns this thread's number, from 0. */
    int index();

    /** Returns the number of search threads in the run. */
    int threads();

    /** Returns this thread's workspace. */
    Workspace workspace();

    /**
     * Runs the local search once on the workspace's timetable.
     *
     * @return false if it was cut short by the budget or a swap, in which case the iteration should end too
     */
    boolean improve();

    /**
     * Runs the local search as if a portion of the budget were a whole run on one thread: it is opened anew and called until the
     * portion is spent, and its {@link Workspace#progress} goes from 0 to 1. The workspace then holds the best timetable of the
     * call, which is the first if none was better.
     *
     * @return false if it was cut short by the run's budget or a swap, in which case the iteration should end too
     */
    boolean improve(Portion portion);

    /**
     * Has the run's construction place the events that the workspace's timetable leaves out, within a portion of the budget. It
     * may move others to make room. {@linkplain Workspace#load Load} an empty timetable first for a new one, or one with clashes to
     * have it repaired. The workspace then holds the best timetable of the call, which may still be incomplete.
     *
     * <p>From a controller's first call on, the run needs the construction as it does the local search. If that is not active, this
     * returns false with nothing placed, and the run waits for it.
     *
     * @return false if it was cut short by the run's budget or a swap, in which case the iteration should end too
     */
    boolean construct(Portion portion);

    /** Returns the names of the run's shakes. They may differ from one iteration to the next. */
    List<String> shakes();

    /**
     * Applies one move of a shake to the workspace's timetable, whatever it does to the penalty.
     *
     * @param shake an index into {@link #shakes}
     * @return false if the shake found no move that keeps the hard constraints
     */
    boolean shake(int shake);
}
