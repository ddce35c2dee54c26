package org.pbls.annealing;

import static org.pbls.annealing.Geometric.between;

import org.jspecify.annotations.Nullable;
import org.pbls.api.Improver;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Metropolis;
import org.pbls.model.TimetableView;

/**
 * Annealing under required rules, which {@link Stress} drives out. It first stays at one low temperature until it has a timetable
 * that keeps them all. From then on, one call is one cycle, which passes in and out of such timetables as it cools.
 */
final class StressAnnealer implements Improver {
    // Temperatures, as shares of a usual step in the penalty; the last, of a small one.
    private static final double SEEKING = 0.15;
    private static final double HOT = 0.2;
    private static final double COLD = 0.04;

    // The price of a fresh breach, as a multiple of the temperature.
    private static final double SEEKING_PRICE = 4;
    private static final double FIRST_PRICE = 3;
    private static final double LAST_PRICE = 6;

    /** However cold it is, a breach costs this share of a usual step. */
    private static final double LEAST_PRICE = 0.15;

    /** In so many sweeps of seeking, the temperature and the prices rise by their first values, up to a multiple. */
    private static final double FADING = 500;

    private static final double MOST_FADING = 4;

    /** Only complete timetables count as results, so no event is let out until so many sweeps have mended nothing. */
    private static final int PATIENCE = 50;

    /** If the rules cannot all be kept, the penalty must still get some of the budget. */
    private static final double SEEKS_UNTIL = 0.8;

    /** A call that is still seeking returns after so many sweeps, for a controller that counts its calls. */
    private static final int SWEEPS_PER_CALL = 1_000;

    /** From here on, a cycle returns to its best timetable and only descends. */
    private static final double DESCENT = 0.99;

    private final Workspace workspace;
    private final TimetableView timetable;
    private final Cycles cycles;
    private final Stress stress;
    private final int unplaceable;
    private final int sweep;

    private @Nullable StepSizes steps;
    private boolean everKept;
    private boolean underWay;
    private boolean descending;
    private long bestCost = Long.MAX_VALUE;

    // The seek so far: its sweeps, and after how many of them it last had fewer breaches.
    private long sought;
    private long bestAt;
    private int fewestBroken = Integer.MAX_VALUE;
    private boolean stalled;

    /** With no budget to take a share of, seeking makes way for one cycle each time that its sweeps have doubled. */
    private long cycleAt = SWEEPS_PER_CALL;

    StressAnnealer(Workspace workspace, Annealing.Settings settings) {
        this.workspace = workspace;
        timetable = workspace.timetable();
        cycles = new Cycles(workspace, settings.share(), settings.reheat());
        stress = new Stress(workspace);
        unplaceable = AbsencePrices.unplaceable(timetable.instance());
        sweep = Math.max(100, 2 * timetable.instance().events());
    }

    @Override
    public void improve() {
        if (steps == null) {
            StepSizes measured = StepSizes.of(workspace);
            if (!workspace.proceed()) {
                // A swap may have cut the measuring short, and every temperature follows from it.
                return;
            }
            steps = measured;
        }
        // Between cycles a controller may have loaded any timetable, but a seek goes on where it was.
        if (!underWay && (everKept || timetable.cost() < bestCost)) {
            workspace.mark();
            noteBest();
        }
        if (underWay || seek(steps)) {
            cool(steps);
        }
    }

    /** Tells whether it is time to cool. */
    private boolean seek(StepSizes sizes) {
        for (int sweeps = 0; !everKept && workspace.progress() < SEEKS_UNTIL; sweeps++) {
            if (sought >= cycleAt && workspace.progress() == 0) {
                cycleAt *= 2;
                return true;
            }
            if (sweeps == SWEEPS_PER_CALL || !workspace.proceed()) {
                return false;
            }
            // The longer it takes, the less the penalty counts.
            double temperature = SEEKING * sizes.usual() * Math.min(MOST_FADING, 1 + ++sought / FADING);
            stalled |= sought - bestAt > PATIENCE;
            stress.update(SEEKING_PRICE * temperature, stalled);
            sweep(temperature);
        }
        return true;
    }

    private void cool(StepSizes sizes) {
        if (!underWay) {
            underWay = true;
            descending = false;
            workspace.revert();
            cycles.begin(false);
        }
        while (underWay && workspace.proceed()) {
            double phase = cycles.advance();
            if (phase < DESCENT) {
                double hot = (everKept ? HOT : SEEKING) * sizes.usual();
                double temperature = between(hot, COLD * sizes.small(), phase);
                stress.update(
                        Math.max(LEAST_PRICE * sizes.usual(), temperature * between(FIRST_PRICE, LAST_PRICE, phase)),
                        everKept);
                sweep(temperature);
            } else {
                descend();
                underWay = phase < 1;
            }
        }
    }

    private void descend() {
        if (!descending) {
            descending = true;
            workspace.revert();
            stress.forbid();
        }
        sweep(0);
    }

    private void sweep(double temperature) {
        for (int draw = 0; draw < sweep && workspace.proceed(); draw++) {
            double allowance = Metropolis.allowance(temperature, workspace.random());
            if (workspace.attempt(workspace.pick(), allowance) && timetable.cost() < bestCost) {
                workspace.mark();
                noteBest();
            }
        }
    }

    private void noteBest() {
        bestAt = timetable.brokenRules() < fewestBroken ? sought : bestAt;
        fewestBroken = timetable.brokenRules();
        bestCost = timetable.cost();
        everKept |= timetable.brokenRules() == 0 && timetable.unplaced() <= unplaceable;
    }
}
