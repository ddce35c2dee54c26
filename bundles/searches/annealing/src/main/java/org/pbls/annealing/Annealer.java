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

    /** Events are out for most of a cycle. From halfway, a copy is completed this often, in case the run is stopped. */
    private static final double HARVEST_EVERY = 0.05;

    private static final int MOST_PRESSES = 40;

    private final Workspace workspace;
    private final TimetableView timetable;
    private final RandomGenerator random;
    private final Cycles cycles;
    private final Temperature temperature;
    private final AbsencePrices prices;
    private final Relay relay;

    /** The draws between two updates of the temperature and the prices. */
    private final int sweep;

    private boolean underWay;
    private boolean descending;
    private double nextHarvest;
    private long bestCost;

    Annealer(Workspace workspace, Annealing.Settings settings) {
        this.workspace = workspace;
        timetable = workspace.timetable();
        random = workspace.random();
        sweep = Math.max(100, 2 * timetable.instance().events());
        cycles = new Cycles(workspace, settings.share(), settings.reheat());
        temperature = new Temperature(timetable, settings.mobility(), settings.cooling());
        prices = new AbsencePrices(workspace, settings.price(), settings.out());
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
        nextHarvest = 0.5;
        bestCost = timetable.cost();
        workspace.mark();
        cycles.begin();
        prices.begin();
        if (cycles.retry()) {
            temperature.reset();
        }
    }

    private void anneal(double phase) {
        double now = temperature.at(phase);
        prices.update(phase);
        sweep(now);
        if (cycles.takesTheRest()) {
            relay.afterSweep(phase);
        }
        if (phase >= nextHarvest && !cycles.pilot()) {
            nextHarvest = phase + HARVEST_EVERY;
            Assignment relaxed = timetable.snapshot();
            complete(now / 2);
            workspace.load(relaxed);
        }
    }

    private void complete(double at) {
        for (int presses = 0; presses < MOST_PRESSES && prices.anyOut() && workspace.proceed(); presses++) {
            prices.press();
            sweep(at);
        }
    }

    private void descend() {
        if (!descending) {
            descending = true;
            complete(0);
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
