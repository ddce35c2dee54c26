package org.pbls.tabu;

import static org.pbls.model.TimetableView.NONE;

import org.pbls.api.Improver;
import org.pbls.api.Workspace;
import org.pbls.api.kit.BestOfCall;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** One thread's tabu search. */
final class TabuSearch implements Improver {
    /** At the usual prices, any dearer move leaves an event out or breaks a required rule. */
    private static final double MOST_FOR_A_STEP = 1 << 25;

    private final Workspace workspace;
    private final TimetableView timetable;
    private final int candidates;
    private final int tenure;
    private final int patience;
    private final BestOfCall best;
    private final Move chosen = new Move();

    /** By event and slot: the last step at which it may not go there. */
    private final long[][] tabuUntil;

    private long step;

    TabuSearch(Workspace workspace, Tabu.Settings settings) {
        this.workspace = workspace;
        timetable = workspace.timetable();
        candidates = settings.candidates();
        tenure = settings.tenure();
        patience = settings.patience();
        best = new BestOfCall(workspace);
        tabuUntil = new long[timetable.instance().events()][timetable.instance().slots()];
    }

    @Override
    public void improve() {
        best.begin();
        for (int idle = 0; idle < patience && workspace.proceed(); idle++) {
            step++;
            int neighbourhood = choose();
            if (neighbourhood != NONE) {
                forbidReturn();
                workspace.accept(chosen, neighbourhood);
                idle = best.update() ? -1 : idle;
            }
        }
        best.end();
    }

    /** Keeps the cheapest draw that is allowed, and returns its neighbourhood. */
    private int choose() {
        int from = NONE;
        double lowest = MOST_FOR_A_STEP;
        // Aspiration: a move that gives the lowest penalty yet is allowed in any case.
        double record = best.penalty() - timetable.penalty();
        for (int draw = 0; draw < candidates && workspace.proceed(); draw++) {
            int neighbourhood = workspace.pick();
            double price = workspace.draw(neighbourhood);
            if (price < lowest && (price < record || !isTabu(workspace.drawn()))) {
                chosen.copyFrom(workspace.drawn());
                lowest = price;
                from = neighbourhood;
            }
        }
        return from;
    }

    private boolean isTabu(Move move) {
        for (int i = 0; i < move.size(); i++) {
            if (move.slot(i) != NONE && tabuUntil[move.event(i)][move.slot(i)] >= step) {
                return true;
            }
        }
        return false;
    }

    private void forbidReturn() {
        for (int i = 0; i < chosen.size(); i++) {
            int slot = timetable.slotOf(chosen.event(i));
            if (slot != NONE) {
                tabuUntil[chosen.event(i)][slot] =
                        step + tenure + workspace.random().nextInt(tenure + 1);
            }
        }
    }
}
