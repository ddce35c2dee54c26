package org.pbls.threephase;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.api.Workspace;

/**
 * Phase 3: each iteration makes the best move or swap of a violating event that is not tabu. An event may not go back to
 * a slot that it left for {@code rand(10) + delta * nc} iterations, where nc is the number of violating events.
 */
final class TabuSearch {
    /** With many violating events, an iteration looks at a sample of them. */
    private static final int SAMPLE = 20;

    private final Draft draft;
    private final Workspace workspace;
    private final RandomGenerator random;
    private final int randomTenure;
    private final double delta;
    private final int slots;
    private final int[] violating;

    /** At {@code event * slots + slot}: the first iteration in which the event may enter the slot again. */
    private final long[] tabuUntil;

    private long iteration;
    private int fewest;

    // The best step of this iteration: a move to a place, or a swap with a partner.
    private int bestChange;
    private int ties;
    private int event;
    private int slot;
    private int room;
    private int partner;

    TabuSearch(Draft draft, Workspace workspace, int randomTenure, double delta) {
        this.draft = draft;
        this.workspace = workspace;
        this.randomTenure = randomTenure;
        this.delta = delta;
        random = workspace.random();
        slots = draft.options.instance.slots();
        violating = new int[draft.slotOf.length];
        tabuUntil = new long[draft.slotOf.length * slots];
    }

    void repair(int patience) {
        fewest = draft.violations();
        int failures = 0;
        while (draft.violations() > 0 && failures < patience && workspace.proceed()) {
            step();
            failures = draft.violations() < fewest ? 0 : failures + 1;
            fewest = Math.min(fewest, draft.violations());
        }
    }

    private void step() {
        iteration++;
        int count = 0;
        for (int candidate : draft.options.byDegree) {
            if (draft.violationsOf(candidate) > 0) {
                violating[count++] = candidate;
            }
        }
        bestChange = Integer.MAX_VALUE;
        for (int i = 0; i < Math.min(count, SAMPLE); i++) {
            int candidate = violating[count <= SAMPLE ? i : random.nextInt(count)];
            considerMoves(candidate);
            considerSwaps(candidate);
            workspace.countMoves(1);
        }
        if (bestChange == Integer.MAX_VALUE) {
            return;
        }
        long until = iteration + 1 + random.nextInt(randomTenure + 1) + (long) (delta * count);
        tabuUntil[event * slots + draft.slotOf[event]] = until;
        if (partner == NONE) {
            draft.place(event, slot, room);
        } else {
            tabuUntil[partner * slots + slot] = until;
            draft.swap(event, partner);
        }
    }

    private void considerMoves(int mover) {
        int now = draft.violationsOf(mover);
        for (int to : draft.options.slots[mover]) {
            int inSlot = draft.inSlot(mover, to) - now;
            if (inSlot > bestChange) {
                continue;
            }
            for (int toRoom : draft.options.rooms[mover]) {
                if (to != draft.slotOf[mover] || toRoom != draft.roomOf[mover]) {
                    consider(inSlot + draft.inRoom(mover, to, toRoom), mover, to, toRoom, NONE);
                }
            }
        }
    }

    private void considerSwaps(int mover) {
        int from = draft.slotOf[mover];
        int now = draft.inSlot(mover, from);
        for (int other : draft.options.byDegree) {
            int to = draft.slotOf[other];
            int change = draft.inSlot(mover, to) - now + draft.inSlot(other, from) - draft.inSlot(other, to);
            // If the two clash, each was counted against the other in a slot that it is about to leave.
            if (change - 2 <= bestChange && draft.maySwap(mover, other)) {
                consider(change - (draft.options.clash(mover, other) ? 2 : 0), mover, to, NONE, other);
            }
        }
    }

    private void consider(int change, int mover, int to, int toRoom, int other) {
        if (change > bestChange) {
            return;
        }
        boolean tabu = tabuUntil[mover * slots + to] > iteration
                || (other != NONE && tabuUntil[other * slots + draft.slotOf[mover]] > iteration);
        if (tabu && draft.violations() + change >= fewest) {
            return;
        }
        ties = change < bestChange ? 1 : ties + 1;
        if (random.nextInt(ties) == 0) {
            bestChange = change;
            event = mover;
            slot = to;
            room = toRoom;
            partner = other;
        }
    }
}
