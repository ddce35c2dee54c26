package org.pbls.api.solver;

import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pbls.api.InputException;
import org.pbls.model.Instance;

/** One search, going on or ended. Thread-safe. Whatever happens to it, it keeps its best timetable. */
@ProviderType
public interface Run extends AutoCloseable {
    /** Returns the run's number, counted from 1. */
    int id();

    /** Returns the problem being solved, bound, with its rules as they were last swapped. */
    Instance instance();

    /** Returns the request, with the default budget and number of threads filled in. */
    Request request();

    /** Returns how the run stands now. Cheap enough to call many times a second. */
    Status status();

    /** Returns the best timetable so far. It breaks no hard constraint other than required rules, and at first it is empty. */
    Solution best();

    /** Returns a row for each neighbourhood and shake that the run has used, in the order that they joined. */
    List<NeighbourhoodStats> neighbourhoodStats();

    /** Returns the swaps, faults and waits so far, the oldest first. Only the latest 1,000 are kept. */
    List<RunEvent> events();

    /** Returns how the best timetable has improved, thinned out to at most 2,000 points. */
    List<TracePoint> trace();

    /**
     * Returns the CPU time that the search threads have had. The first call turns measuring on, and a thread that had ended by then
     * is not counted. So ask once at the start, and again for the result.
     */
    CpuUse cpuUse();

    /**
     * Waits for the run to end.
     *
     * @return false if it is still going on after the timeout
     */
    boolean await(Duration timeout) throws InterruptedException;

    /**
     * Changes the line-up or the rules. With other rules, the best timetable is scored again. Returns once the search threads have picked the change up, or after a second.
     *
     * @throws InputException if a name or value is wrong or the run has ended; nothing is changed then
     */
    void swap(Swap swap);

    /** Holds the search and its clock. Pausing and resuming do not change the result of a run with a move budget. */
    void pause();

    /** Lets a paused run go on. */
    void resume();

    /** Ends the run, and returns once its best timetable is final. That takes at most about a second. */
    void cancel();

    /** Cancels the run if it is going on, and drops it from {@link Solver#runs}. This handle stays readable. */
    @Override
    void close();
}
