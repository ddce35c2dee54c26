package org.pbls.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The extension point for a constructive heuristic.
 *
 * <p>The service is shared by all runs and threads, so it should keep no state. Name it with {@link Plugin}.
 */
@ConsumerType
public interface Construction {
    /**
     * Places as many events as it can in the workspace's timetable. It is called on each search thread at the start of a run, when
     * the timetable is empty unless the run starts from an earlier one, and again whenever a controller
     * {@linkplain Worker#construct asks}, on whatever that has loaded. The best timetable that passes through the workspace is kept.
     *
     * <p>It makes moves of its own. The run's neighbourhoods are open only in a controller's calls, so it cannot count on any.
     *
     * <p>It must ask {@link Workspace#proceed} at each step, and return soon after that says no.
     */
    void build(Workspace workspace, Parameters parameters);
}
