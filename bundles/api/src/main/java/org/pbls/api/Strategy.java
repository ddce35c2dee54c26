package org.pbls.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A {@link Controller} at work on one run. All of the run's search threads call it, so it must be thread-safe. */
@ConsumerType
@FunctionalInterface
public interface Strategy {
    /**
     * Does one iteration on the calling thread; a run's iteration budget counts these calls. At a thread's first call
     * its workspace holds the timetable to start from. It must never wait for another thread.
     */
    void iterate(Worker worker);
}
