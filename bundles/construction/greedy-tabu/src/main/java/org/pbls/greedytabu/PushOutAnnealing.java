package org.pbls.greedytabu;

import java.util.random.RandomGenerator;
import org.pbls.api.kit.Metropolis;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * Simulated annealing on the weight of the unplaced events. On large, dense instances it gets much further than tabu
 * search, which cannot undo enough of its start.
 */
final class PushOutAnnealing {
    /** Nearly all candidates are dismissed in one look-up, so a batch of them counts as one move. */
    private static final int BATCH = 64;

    /** The share of the candidates that move a placed event to a free slot, which opens new gaps. */
    private static final double RELOCATIONS = 0.3;

    private final PartialTimetable partial;
    private final TimetableView view;
    private final RandomGenerator random;
    private final double hot;
    private final double cold;
    private final Move move = new Move();

    PushOutAnnealing(PartialTimetable partial, RandomGenerator random, double hot, double cold) {
        this.partial = partial;
        this.random = random;
        this.hot = hot;
        this.cold = cold;
        view = partial.view;
    }

    void run(Stint stint) {
        for (double phase = 0; phase < 1 && partial.improvable(); phase = stint.advance()) {
            double temperature = PartialTimetable.UNIT * (hot + (cold - hot) * phase);
            for (int i = 0; i < BATCH && partial.improvable(); i++) {
                int slot = random.nextInt(view.instance().slots());
                if (i < RELOCATIONS * BATCH) {
                    relocate(random.nextInt(view.instance().events()), slot);
                } else {
                    bringIn(
                            view.unplacedEvent(random.nextInt(view.unplaced())),
                            slot,
                            Metropolis.allowance(temperature, random));
                }
            }
        }
    }

    private void relocate(int event, int slot) {
        if (view.clashes(event, slot) == 0 && view.slotOf(event) != slot) {
            partial.apply(move.clear().toSlot(event, slot));
        }
    }

    private void bringIn(int event, int slot, double allowance) {
        if (partial.priceOfClashes(event, slot) <= allowance && partial.describe(event, slot, move) <= allowance) {
            partial.apply(move);
        }
    }
}
