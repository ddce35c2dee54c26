package org.pbls.api.solver;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pbls.api.InputException;
import org.pbls.model.Instance;

/** The service that runs searches. Thread-safe; runs share nothing that could affect their results. */
@ProviderType
public interface Solver {
    /**
     * Starts a run on threads of its own, and returns at once.
     *
     * @throws InputException if the request names an unknown preset, component or parameter, or a value out of range
     */
    Run start(Instance instance, Request request);

    /**
     * Checks a request without running it, and returns it with every choice that it leaves to its preset filled in.
     *
     * @throws InputException where {@link #start} would
     */
    Request resolve(Request request);

    /**
     * Returns a line-up as a swap would leave it, for a run that has yet to start.
     *
     * @throws InputException where {@link Run#swap} would
     */
    LineUp swapped(LineUp lineUp, Swap swap);

    /** Returns the runs that have been started and not {@linkplain Run#close closed}, the oldest first. */
    List<Run> runs();

    /** Returns the components that are there now, by role and then by name. */
    List<ComponentInfo> components();

    /** Returns the names of the presets, the default first. */
    List<String> presets();
}
