package org.pbls.api.solver;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.Score;

/** The service that runs searches. Thread-safe; runs share nothing that could affect their results. */
@ProviderType
public interface Solver {
    /**
     * Starts a run on threads of its own, and returns at once.
     *
     * @throws InputException if the request names an unknown preset, component or parameter, or a value out of range, or where {@link #bind} would
     */
    Run start(Instance instance, Request request);

    /**
     * Returns an instance with the costs of its rules, from the bundles that are there now, so that timetables can be scored
     * against it. {@link #start} does this itself.
     *
     * @throws InputException if a rule is unknown, a use makes no sense to its rule, or a rule fails; it names the rule
     */
    Instance bind(Instance instance);

    /**
     * Like {@link Score#of} for a bound instance, but a rule that fails or hangs is named.
     *
     * @throws InputException if one does
     */
    Score score(Instance instance, Assignment timetable);

    /**
     * Like {@link Leeway#of} for a bound instance, but a rule that fails or hangs is named.
     *
     * @throws InputException if one does
     */
    Leeway leeway(Instance instance);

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
