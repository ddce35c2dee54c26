package org.pbls.generator;

import org.osgi.annotation.versioning.ProviderType;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** The service that makes instances. Thread-safe. */
@ProviderType
public interface Generator {
    /** Makes an instance in the standard week. A shape and a seed give the same one on any machine. */
    Generated generate(Shape shape, long seed);

    /** Makes a university, with rules that are yet to be bound. A size and a seed give the same one on any machine. */
    Generated generate(University size, long seed);

    /**
     * An instance and the proof that it can be solved. Immutable.
     *
     * @param instance the problem
     * @param hidden the timetable that it was built around: complete, with no required rule broken, and for a {@link Shape} of penalty 0
     */
    record Generated(Instance instance, Assignment hidden) {}
}
