package org.pbls.annealing;

import java.util.concurrent.atomic.AtomicBoolean;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Density;
import org.pbls.model.Instance;

/**
 * Tells whether it is clashes that hold the events fast, and not the penalty. They then take far more heat to move than their stakes call
 * for. The first thread to find that tells the others.
 */
final class Jam {
    /** The steering's samples whose mean decides: it has settled by the first. */
    private static final int FIRST_SAMPLE = 7;

    private static final int LAST_SAMPLE = 16;

    /** As a multiple of the least first temperature. The benchmarks that need no loosening settle below 2.6, and the others above 2.8. */
    private static final double HEAT = 2.75;

    private final AtomicBoolean found;
    private final boolean possible;
    private int samples;
    private double sum;

    Jam(Workspace workspace, boolean sought) {
        Instance instance = workspace.timetable().instance();
        found = workspace.shared(AtomicBoolean.class, AtomicBoolean::new);
        // Otherwise the stakes do not say what temperature the penalty calls for.
        possible = sought
                && !Density.sparse(instance)
                && instance.rules().isEmpty()
                && instance.objective().stability() == 0;
    }

    /** Takes note of a step of the steering, as a multiple of the least first temperature. */
    void sample(double heat) {
        if (++samples >= FIRST_SAMPLE && samples <= LAST_SAMPLE) {
            sum += heat;
        }
        if (samples == LAST_SAMPLE && possible && sum > HEAT * (LAST_SAMPLE - FIRST_SAMPLE + 1)) {
            found.set(true);
        }
    }

    boolean found() {
        return possible && found.get();
    }
}
