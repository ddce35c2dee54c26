package org.pbls.threephase;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.api.Workspace;

/** Phase 1: the most conflicting event first, each to a random feasible place, or failing that to any. */
final class LargestDegree {
    private LargestDegree() {}

    static void fill(Draft draft, Workspace workspace) {
        for (int event : draft.options.byDegree) {
            if (draft.slotOf[event] == NONE && workspace.proceed()) {
                workspace.countMoves(1);
                place(event, draft, workspace.random());
            }
        }
    }

    private static void place(int event, Draft draft, RandomGenerator random) {
        int[] slots = draft.options.slots[event];
        int[] rooms = draft.options.rooms[event];
        int chosenSlot = slots[random.nextInt(slots.length)];
        int chosenRoom = rooms[random.nextInt(rooms.length)];
        int feasible = 0;
        for (int slot : slots) {
            if (draft.inSlot(event, slot) > 0) {
                continue;
            }
            for (int room : rooms) {
                if (draft.inRoom(event, slot, room) == 0 && random.nextInt(++feasible) == 0) {
                    chosenSlot = slot;
                    chosenRoom = room;
                }
            }
        }
        draft.place(event, chosenSlot, chosenRoom);
    }
}
