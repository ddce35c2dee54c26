package org.pbls.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The extension point for a way of choosing among proposed moves. It knows no neighbourhood by class.
 *
 * <p>The service is shared by all runs and threads, so it should keep no state. Name it with {@link Plugin}.
 */
@ConsumerType
public interface LocalSearch {
    /** Returns an improver for one search thread. Called on that thread, and again if the parameters change and for each {@link Portion}. */
    Improver open(Workspace workspace, Parameters parameters);
}
