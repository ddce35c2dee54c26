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
     * Places as many events as it can in the workspace's timetable, which is empty unless the run starts from an
     * earlier one. Called on each search thread, with no neighbourhoods, and again when a controller {@linkplain Worker#construct asks}. The best timetable that passes through the
     * workspace is kept.
     *
     * <p>It must ask {@link Workspace#proceed} at each step, and return soon after that says no.
     */
    void build(Workspace workspace, Parameters parameters);
}
