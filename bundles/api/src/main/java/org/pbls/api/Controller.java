package org.pbls.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The extension point for what decides which timetable the local search works on next.
 *
 * <p>The service is shared by all runs and threads, so it should keep no state. Name it with {@link Plugin}.
 */
@ConsumerType
public interface Controller {
    /** Returns a strategy for one run. Called again, and the old strategy dropped, if the parameters change. */
    Strategy open(Parameters parameters);
}
