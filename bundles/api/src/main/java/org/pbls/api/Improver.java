package org.pbls.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A {@link LocalSearch} at work on one search thread. It may keep state, and is never shared. */
@ConsumerType
@FunctionalInterface
public interface Improver {
    /**
     * Does one bounded stretch of search on the workspace's timetable, and leaves its result there. The controller
     * calls it again and again, and may load another timetable in between.
     *
     * <p>It must ask {@link Workspace#proceed} before each move, and return soon after that says no.
     */
    void improve();
}
