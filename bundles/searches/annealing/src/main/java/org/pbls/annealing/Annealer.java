package org.pbls.annealing;

import java.util.random.RandomGenerator;
import org.pbls.api.Improver;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Metropolis;
import org.pbls.model.Assignment;
import org.pbls.model.TimetableView;

/** One call is one cycle: heat, cool slowly, bring every event back in, and descend. A swap only interrupts it. */
final class Annealer implements Improver {
    /** From here on, a cycle returns to its best timetable and only descends. */
    private static final double DESCENT = 0.99;

    private static final int MOST_PRESSES = 40;

    private final Workspace workspace;
    private final TimetableView timetable;
    private final RandomGenerator random;
    private final Cycles cycles;
    private final Temperature temperature;
    private final AbsencePrices prices;
    private final Jam jam;
    private final Relay relay;

    /** The draws between two updates of the temperature and the prices. */
    private final int sweep;

    private Regime regime;
    private boolean underWay;
    private boolean descending;
    private Harvests harvests = new Harvests();
    private long bestCost;

    Annealer(Workspace workspace, Annealing.Settings settings) {
        this.workspace = workspace;
        timetable = workspace.timetable();
        random = workspace.random();
        sweep = Math.max(100, 2 * timetable.instance().events());
        cycles = new Cycles(workspace, settings.share(), settings.reheat());
        prices = new AbsencePrices(workspace, settings.price());
        jam = new Jam(workspace, settings.out(), settings.loose());
        regime = jam.next();
        temperature = new Temperature(timetable, settings.mobility(), settings.cooling(), this::sample);
        relay = new Relay(workspace, temperature, prices, settings.legs());
    }

    @Override
    public void improve() {
        if (!underWay) {
            begin();
        }
        while (workspace.proceed()) {
            double phase = cycles.advance();
            if (phase < DESCENT) {
                anneal(phase);
                continue;
            }
            descend();
            if (phase >= 1) {
                underWay = false;
                return;
            }
        }
    }

    private void begin() {
        underWay = true;
        descending = false;
        harvests = new Harvests();
        bestCost = timetable.cost();
        workspace.mark();
        jam.beginCycle();
        cycles.begin(regime.loose());
        prices.begin(cycles.startPhase());
        if (cycles.retry()) {
            temperature.melt();
        }
    }

    /** While no event may be let out, the timetable is harder to move than it will be. */
    private void sample(double heat) {
        if (!prices.strict()) {
            jam.sample(heat);
        }
    }

    private void anneal(double phase) {
        regime = jam.next();
        double now = temperature.at(regime, phase);
        prices.update(regime, phase);
        sweep(now);
        if (cycles.takesTheRest()) {
            relay.afterSweep(phase);
        }
        if (!cycles.brief() && phase >= regime.firstHarvest()) {
            long sweeps = harvests.due(phase);
            if (sweeps > 0) {
                harvest(phase, sweeps);
            }
        }
    }

    /** Goes through the rest of the cycle in a few sweeps, and comes back. */
    private void harvest(double phase, long sweeps) {
        Assignment relaxed = timetable.snapshot();
        AbsencePrices.Memory memory = prices.memory();
        double from = Math.max(phase, regime.held());
        for (long done = 0; done < sweeps && workspace.proceed(); done++) {
            double at = from + (1 - from) * (double) done / (double) sweeps;
            prices.update(regime, at);
            sweep(temperature.cooledTo(regime, at));
        }
        complete();
        workspace.load(relaxed);
        prices.recall(memory, phase);
    }

    private void complete() {
        for (int presses = 0; presses < MOST_PRESSES && prices.anyOut() && workspace.proceed(); presses++) {
            prices.press();
            sweep(0);
        }
    }

    private void descend() {
        if (!descending) {
            descending = true;
            complete();
            workspace.revert();
            prices.forbid();
        }
        sweep(0);
    }

    private void sweep(double at) {
        for (int draw = 0; draw < sweep && workspace.proceed(); draw++) {
            double allowance = Metropolis.allowance(at, random);
            if (workspace.attempt(workspace.pick(), allowance) && timetable.cost() < bestCost) {
                bestCost = timetable.cost();
                workspace.mark();
            }
        }
    }
}
