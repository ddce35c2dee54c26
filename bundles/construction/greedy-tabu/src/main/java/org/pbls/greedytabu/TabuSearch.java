package org.pbls.greedytabu;

import java.util.random.RandomGenerator;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * PartialCol (Bloechliger and Zufferey 2008) with weights. Each step brings in the unplaced event, at the slot, that pushes
 * out the least weight; what it pushes out may not return there for a while. Events gain weight while they are out.
 */
final class TabuSearch {
    private static final int RANDOM_TENURE = 10;
    private static final double TENURE_PER_UNPLACED = 0.6;
    private static final int GAIN = PartialTimetable.UNIT / 100;
    private static final int FADE_EVERY = 10_000;
    private static final double KEPT = 0.75;

    /** With many events out, a step looks at a sample of them. */
    private static final int SAMPLE = 50;

    private final PartialTimetable partial;
    private final TimetableView view;
    private final RandomGenerator random;
    private final int slots;
    private final Move move = new Move();

    /** At {@code event * slots + slot}: the last step in which the event may not enter the slot. */
    private final long[] tabuUntil;

    private long steps;
    private int bestPrice;
    private int bestEvent;
    private int bestSlot;
    private int ties;

    TabuSearch(PartialTimetable partial, RandomGenerator random) {
        this.partial = partial;
        this.random = random;
        view = partial.view;
        slots = view.instance().slots();
        tabuUntil = new long[view.instance().events() * slots];
    }

    void run(Stint stint) {
        while (partial.improvable() && stint.advance() < 1) {
            step();
        }
        partial.fadeWeights(0);
    }

    private void step() {
        steps++;
        bestPrice = PartialTimetable.CLOSED - 1;
        ties = 0;
        int unplaced = view.unplaced();
        for (int i = 0; i < Math.min(unplaced, SAMPLE); i++) {
            consider(view.unplacedEvent(unplaced <= SAMPLE ? i : random.nextInt(unplaced)));
        }
        if (ties > 0) {
            partial.describe(bestEvent, bestSlot, move);
            for (int step = 1; step < move.size(); step++) {
                int tenure = random.nextInt(RANDOM_TENURE + 1) + (int) (TENURE_PER_UNPLACED * unplaced);
                tabuUntil[move.event(step) * slots + view.slotOf(move.event(step))] = steps + tenure;
            }
            partial.apply(move);
        }
        if (steps % FADE_EVERY == 0) {
            partial.fadeWeights(KEPT);
        }
    }

    private void consider(int event) {
        partial.addWeight(event, GAIN);
        for (int slot = 0; slot < slots; slot++) {
            if (partial.priceOfClashes(event, slot) > bestPrice || tabuUntil[event * slots + slot] >= steps) {
                continue;
            }
            int price = partial.describe(event, slot, move);
            if (price <= bestPrice) {
                ties = price < bestPrice ? 1 : ties + 1;
                if (random.nextInt(ties) == 0) {
                    bestPrice = price;
                    bestEvent = event;
                    bestSlot = slot;
                }
            }
        }
    }
}
