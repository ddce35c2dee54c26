package org.pbls.annealing;

import java.util.concurrent.atomic.AtomicReference;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Density;
import org.pbls.model.Instance;
import org.pbls.model.TimetableView;

/**
 * Chooses the {@link Regime}. A timetable is jammed if it is clashes that hold the events fast, and not the penalty: they then take far more
 * heat to move than their stakes call for. A few slack sweeps tell whether it is crowded too. The first thread to know tells the others.
 */
final class Jam {
    /** The steering's samples whose mean decides: it has settled by the first. */
    private static final int FIRST_SAMPLE = 7;

    private static final int LAST_SAMPLE = 16;

    /** As a multiple of the least first temperature. The benchmarks that need no loosening settle below 2.6, and the others above 2.8. */
    private static final double HEAT = 2.75;

    private static final int SLACK_SWEEPS = 30;

    /** The share of the events that those sweeps let out. The jammed benchmarks are at 0.2 or below, or near 0.3. */
    private static final double CROWDED = 0.24;

    private final TimetableView timetable;
    private final Regime tight;
    private final double held;
    private final boolean possible;

    /** Empty until a jam is found and gauged. */
    private final AtomicReference<Regime> verdict;

    private int samples;
    private double sum;
    private int slackSweeps;

    Jam(Workspace workspace, double out, double held) {
        timetable = workspace.timetable();
        Instance instance = timetable.instance();
        tight = Regime.tight(out);
        this.held = held;
        verdict = workspace.shared(Verdict.class, Verdict::new).regime;
        // Otherwise the stakes do not say what temperature the penalty calls for.
        possible = held > 0
                && !Density.sparse(instance)
                && instance.rules().isEmpty()
                && instance.objective().stability() == 0;
    }

    /** Takes note of a step of the steering, as a multiple of the least first temperature. */
    void sample(double heat) {
        if (++samples >= FIRST_SAMPLE && samples <= LAST_SAMPLE) {
            sum += heat;
        }
    }

    /** A cycle's end brings every event back in, so slack sweeps before it count for nothing. */
    void beginCycle() {
        slackSweeps = 0;
    }

    /** Returns the regime for the next sweep. */
    Regime next() {
        Regime known = verdict.get();
        if (possible && known != null) {
            return known;
        }
        if (!possible || samples < LAST_SAMPLE || sum <= HEAT * (LAST_SAMPLE - FIRST_SAMPLE + 1)) {
            return tight;
        }
        if (slackSweeps++ == SLACK_SWEEPS) {
            int unplaceable = AbsencePrices.unplaceable(timetable.instance());
            boolean crowded = timetable.unplaced() - unplaceable
                    > CROWDED * (timetable.instance().events() - unplaceable);
            verdict.compareAndSet(null, crowded ? Regime.crowded(held) : Regime.loose(held));
        }
        return Regime.slack(held);
    }

    private static final class Verdict {
        final AtomicReference<Regime> regime = new AtomicReference<>();
    }
}
