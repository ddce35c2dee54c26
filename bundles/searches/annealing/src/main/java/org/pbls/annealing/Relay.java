package org.pbls.annealing;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Workspace;
import org.pbls.model.Assignment;
import org.pbls.model.TimetableView;

/**
 * Makes several threads worth more than the best of as many runs. The budget is cut into legs, and after each every
 * thread goes on from the one that did best in it, so that the lucky legs of all of them add up. No thread ever waits.
 */
final class Relay {
    /** Until here the timetable is too molten for a lead to last. */
    private static final double FIRST_PHASE = 0.2;

    /** How far into a leg a thread looks at the last one's winner; by then the others have reported. */
    private static final double HAND_OVER = 0.1;

    /** A leg's result is the mean from here on, as the cost at any one moment is mostly heat. */
    private static final double MEASURED = 0.4;

    private record Baton(
            Relay runner,
            int leg,
            double cost,
            Assignment timetable,
            double temperature,
            AbsencePrices.Memory prices) {}

    /** What the threads share. */
    private static final class Track {
        private final AtomicInteger runners = new AtomicInteger();
        private final AtomicReference<@Nullable Baton> best = new AtomicReference<>();
    }

    private final Workspace workspace;
    private final TimetableView timetable;
    private final Temperature temperature;
    private final AbsencePrices prices;
    private final int legs;
    private final Track track;
    private int leg;
    private double sum;
    private int samples;
    private boolean handedOver;

    Relay(Workspace workspace, Temperature temperature, AbsencePrices prices, int legs) {
        this.workspace = workspace;
        this.temperature = temperature;
        this.prices = prices;
        this.legs = legs;
        timetable = workspace.timetable();
        track = workspace.shared(Track.class, Track::new);
        track.runners.incrementAndGet();
    }

    void afterSweep(double phase) {
        if (phase < FIRST_PHASE || track.runners.get() < 2) {
            return;
        }
        double position = workspace.progress() * legs;
        if ((int) position != leg) {
            report();
            leg = (int) position;
        } else if (position - leg >= MEASURED) {
            sum += costWithAbsences();
            samples++;
        } else if (position - leg >= HAND_OVER && !handedOver) {
            handedOver = true;
            follow(track.best.get(), phase);
        }
    }

    private void report() {
        if (samples > 0) {
            Baton mine =
                    new Baton(this, leg, sum / samples, timetable.snapshot(), temperature.first(), prices.memory());
            track.best.updateAndGet(
                    other -> other == null || other.leg < mine.leg || (other.leg == mine.leg && other.cost > mine.cost)
                            ? mine
                            : other);
        }
        sum = 0;
        samples = 0;
        handedOver = false;
    }

    private void follow(@Nullable Baton winner, double phase) {
        if (winner != null && winner.leg == leg - 1 && !winner.runner.equals(this)) {
            workspace.load(winner.timetable);
            // Otherwise the coldest thread would win every leg, whatever its luck.
            temperature.setFirst(winner.temperature);
            prices.recall(winner.prices, phase);
        }
    }

    private double costWithAbsences() {
        double cost = timetable.penalty() + timetable.brokenRules() * timetable.rulePrice();
        for (int i = 0; i < timetable.unplaced(); i++) {
            cost += timetable.absencePrice(timetable.unplacedEvent(i));
        }
        return cost;
    }
}
