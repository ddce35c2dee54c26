package org.pbls.annealing;

import static org.pbls.annealing.Geometric.between;

import java.util.function.DoubleConsumer;
import org.pbls.api.kit.Density;
import org.pbls.model.Instance;
import org.pbls.model.TimetableView;

/**
 * The temperature over a cycle.
 *
 * <p>The useful range differs twentyfold between instances, but always starts where a certain share of the timetable is
 * in motion. So the first temperature is steered until that share of the enrolments changes slot within a few sweeps.
 * From there it falls slowly through the range in which the timetable sets, and then quickly until nothing moves uphill.
 *
 * <p>A {@linkplain Regime#loose loose} timetable is not steered, and is held in the range in which it sets.
 */
final class Temperature {
    /** The phase at which the slow cooling ends. */
    static final double KNEE = 0.9;

    private static final double STEERING_ENDS = 0.06;
    private static final int SWEEPS_PER_SAMPLE = 5;

    /** Penalties are whole numbers, and at this temperature a step of 1 is taken about once in a thousand tries. */
    private static final double FROZEN = 0.15;

    /**
     * The least first temperature per point at stake in a typical event, which in the benchmarks is per student. Where small events move freely, they would otherwise
     * pass for a molten timetable while the large ones stand still.
     */
    private static final double LEAST_PER_STUDENT = 0.04;

    /**
     * In a sparse instance, an event that leaves its day strands nearly all of its students. So large events set much
     * sooner, and the cycle must start hotter and cool through a wider range.
     */
    private static final double SPARSE_HEAT = 4.5;

    private static final double SPARSE_COOLING = 2;

    /** Rules of different weights set at different temperatures, so the cycle must pass through more. */
    private static final double RULES_COOLING = 2;

    /** This multiple of the least first temperature melts a timetable. */
    private static final double MOLTEN = 3;

    /** A loose timetable's temperature at the knee, as a multiple of the least first one. */
    private static final double LOOSE_KNEE = 0.8;

    private final TimetableView timetable;
    private final double mobility;
    private final double cooling;
    private final int[] sampledSlots;

    /** By event, its stake. A pinned event says nothing of the heat, and has none. */
    private final double[] weights;

    private final double enrolments;
    private final double least;
    private final DoubleConsumer onSample;

    private boolean melting;
    private double first;
    private int sweeps;
    private int samples;

    /** @param onSample is told each step of the steering, as a multiple of the least first temperature */
    Temperature(TimetableView timetable, double mobility, double cooling, DoubleConsumer onSample) {
        this.onSample = onSample;
        this.timetable = timetable;
        this.mobility = mobility;
        Instance instance = timetable.instance();
        boolean sparse = Density.sparse(instance);
        boolean ruled = !instance.rules().isEmpty();
        this.cooling = cooling * Math.max(sparse ? SPARSE_COOLING : 1, ruled ? RULES_COOLING : 1);
        sampledSlots = new int[instance.events()];
        weights = new double[instance.events()];
        double sum = 0;
        double squares = 0;
        for (int event = 0; event < sampledSlots.length; event++) {
            weights[event] = instance.pin(event).fixesSlot() ? 0 : instance.stake(event);
            sum += weights[event];
            squares += weights[event] * weights[event];
        }
        enrolments = Math.max(1, sum);
        least = Math.max(FROZEN, LEAST_PER_STUDENT * (sparse ? SPARSE_HEAT : 1) * squares / enrolments);
        first = MOLTEN * least;
    }

    /** Forgets the steering so far, so that the next cycle starts well above it and melts the timetable. */
    void melt() {
        first = MOLTEN * least;
        melting = true;
        samples = 0;
    }

    double first() {
        return first;
    }

    /** Takes over another thread's scale. */
    void setFirst(double temperature) {
        first = temperature;
    }

    /** Returns the temperature for the next sweep. */
    double at(Regime regime, double phase) {
        melting &= regime.loose() && phase < STEERING_ENDS;
        if (phase < STEERING_ENDS && !regime.loose()) {
            steer();
            return first;
        }
        sweeps = 0;
        return melting ? MOLTEN * least : cooledTo(regime, phase);
    }

    /** Returns the temperature of a phase, without steering. */
    double cooledTo(Regime regime, double phase) {
        double atKnee = Math.max(regime.loose() ? LOOSE_KNEE * least : first / cooling, FROZEN);
        if (phase >= KNEE) {
            return between(atKnee, Math.min(atKnee / 2, FROZEN), (phase - KNEE) / (1 - KNEE));
        }
        if (!regime.loose()) {
            return between(first, atKnee, Math.max(0, phase - STEERING_ENDS) / (KNEE - STEERING_ENDS));
        }
        double released = Math.max(regime.heat().last() * least, atKnee);
        return phase < regime.held()
                ? between(regime.heat().first() * least, released, phase / regime.held())
                : between(released, atKnee, (phase - regime.held()) / (KNEE - regime.held()));
    }

    private void steer() {
        if (sweeps++ % SWEEPS_PER_SAMPLE != 0) {
            return;
        }
        double moved = movedSinceSample();
        if (sweeps > 1) {
            // Bold steps at first, and then ones that average the noise out.
            double gain = Math.max(0.1, 1 - 0.05 * samples++);
            first = Math.max(least, Math.min(1_000 * least, first * StrictMath.exp(gain * (mobility - moved))));
            onSample.accept(first / least);
        }
    }

    private double movedSinceSample() {
        double moved = 0;
        for (int event = 0; event < sampledSlots.length; event++) {
            moved += timetable.slotOf(event) == sampledSlots[event] ? 0 : weights[event];
            sampledSlots[event] = timetable.slotOf(event);
        }
        return moved / enrolments;
    }
}
