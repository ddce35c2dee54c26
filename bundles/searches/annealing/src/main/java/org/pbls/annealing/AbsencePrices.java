package org.pbls.annealing;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Places;
import org.pbls.model.Instance;
import org.pbls.model.TimetableView;

/**
 * What leaving each event out costs. Events that are out leave gaps, through which a full timetable can keep moving.
 *
 * <p>A price is per point at stake, which in the benchmarks is per student, and has two parts. The basic level is the same for all, and is lowered while too few events
 * are out. The surcharge follows the share of the recent past that the event has been out, so that hard events cannot
 * stay out while the rest settles without them. It stiffens over the cycle, until every event is in.
 */
final class AbsencePrices {
    /** What the prices have learnt of a timetable, to go on from later or in another thread. */
    record Memory(double level, boolean strict, List<Double> recentlyOut) {}

    /** Prices that rank fewer events out above fewer students out, and both above any change in the penalty. */
    private static final double PER_EVENT = 1e13;

    private static final double PER_STUDENT = 1e6;

    /** The share of a cycle that counts as the recent past. */
    private static final double MEMORY = 0.25;

    /** How fast the basic level may change: by a factor of e in this share of a cycle. */
    private static final double RESPONSE = 0.03;

    /** From this phase on, the basic level climbs to {@link #CLOSING_RISE} more, which brings the last events in. */
    private static final double CLOSING = 0.95;

    private static final double CLOSING_RISE = 2;

    /** Leaving an event out must not be a cheap way round the charge for moving it. */
    private static final double STABILITY_WEIGHT = 3;

    private final Workspace workspace;
    private final TimetableView timetable;
    private final double highestLevel;
    private final double[] recentlyOut;
    private final int unplaceable;

    /** By event: the points at stake. */
    private final double[] weights;

    private double level;
    private double lastPhase;

    /** Whether the cycle began incomplete. Events that may never get back in must not be let out. */
    private boolean strict;

    AbsencePrices(Workspace workspace, double highestLevel) {
        this.workspace = workspace;
        this.highestLevel = highestLevel;
        timetable = workspace.timetable();
        Instance instance = timetable.instance();
        recentlyOut = new double[instance.events()];
        unplaceable = unplaceable(instance);
        weights = IntStream.range(0, instance.events())
                .mapToDouble(event -> instance.stake(event)
                        + STABILITY_WEIGHT * instance.objective().stability())
                .toArray();
    }

    /** Counts the events that have no slot even in an empty timetable. */
    static int unplaceable(Instance instance) {
        return (int) IntStream.range(0, instance.events())
                .filter(event -> Places.slotsOpenTo(instance, event) == 0)
                .count();
    }

    void begin(double phase) {
        Arrays.fill(recentlyOut, 0);
        level = highestLevel;
        lastPhase = phase;
        strict = anyOut();
        if (strict) {
            forbid();
        }
    }

    /** Tells whether no event may be let out. */
    boolean strict() {
        return strict;
    }

    /** Tells whether an event that could be placed is out. */
    boolean anyOut() {
        return timetable.unplaced() > unplaceable;
    }

    void update(Regime regime, double phase) {
        strict &= anyOut();
        double step = phase - lastPhase;
        lastPhase = phase;
        if (strict) {
            return;
        }
        Regime now = regime.at(phase);
        double wanted = now.out() * recentlyOut.length;
        if (!now.loose()) {
            // With little penalty left, there is little to gain from keeping events out.
            wanted = Math.min(
                    wanted,
                    timetable.penalty()
                            / (10.0 * timetable.instance().objective().scale()));
        }
        double surplus = Math.min(1, (timetable.unplaced() - unplaceable - wanted) / (wanted + 0.01));
        level *= StrictMath.exp(surplus * step / RESPONSE);
        level = Math.max(highestLevel * now.floor(), Math.min(highestLevel * now.ceiling(), level));
        double basic = level + CLOSING_RISE * Math.max(0, phase - CLOSING) / (1 - CLOSING);
        double forgetting = Math.min(1, step / MEMORY);
        for (int event = 0; event < recentlyOut.length; event++) {
            recentlyOut[event] += forgetting * ((timetable.slotOf(event) == NONE ? 1 : 0) - recentlyOut[event]);
            workspace.setAbsencePrice(event, weights[event] * (basic + now.stiffness() * recentlyOut[event]));
        }
    }

    Memory memory() {
        return new Memory(level, strict, Arrays.stream(recentlyOut).boxed().toList());
    }

    void recall(Memory memory, double phase) {
        lastPhase = phase;
        level = memory.level();
        strict = memory.strict();
        Arrays.setAll(recentlyOut, memory.recentlyOut()::get);
        if (strict) {
            forbid();
        }
    }

    /** Raises every price, and those of the events that are out the most, until the next update. */
    void press() {
        for (int event = 0; event < recentlyOut.length && !strict; event++) {
            double rise = timetable.slotOf(event) == NONE ? 0.3 : 0.1;
            workspace.setAbsencePrice(event, timetable.absencePrice(event) + rise * weights[event]);
        }
    }

    /** Lets no event out, except to bring in a larger one. */
    void forbid() {
        forbid(workspace);
    }

    static void forbid(Workspace workspace) {
        Instance instance = workspace.timetable().instance();
        for (int event = 0; event < instance.events(); event++) {
            workspace.setAbsencePrice(event, PER_EVENT + PER_STUDENT * (instance.size(event) + 1));
        }
    }
}
