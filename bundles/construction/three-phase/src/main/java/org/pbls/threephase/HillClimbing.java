package org.pbls.threephase;

import java.util.random.RandomGenerator;
import org.pbls.api.Workspace;

/** Phase 2: random moves and swaps, kept only if they lower the number of violations. */
final class HillClimbing {
    private HillClimbing() {}

    static void repair(Draft draft, Workspace workspace, int patience) {
        RandomGenerator random = workspace.random();
        int failures = 0;
        while (draft.violations() > 0 && failures < patience && workspace.proceed()) {
            workspace.countMoves(1);
            int event = any(draft.options.byDegree, random);
            boolean improved = random.nextBoolean()
                    ? tryMove(draft, event, random)
                    : trySwap(draft, event, any(draft.options.byDegree, random));
            failures = improved ? 0 : failures + 1;
        }
    }

    private static boolean tryMove(Draft draft, int event, RandomGenerator random) {
        int before = draft.violations();
        int slot = draft.slotOf[event];
        int room = draft.roomOf[event];
        draft.place(event, any(draft.options.slots[event], random), any(draft.options.rooms[event], random));
        if (draft.violations() >= before) {
            draft.place(event, slot, room);
        }
        return draft.violations() < before;
    }

    private static boolean trySwap(Draft draft, int a, int b) {
        int before = draft.violations();
        if (draft.maySwap(a, b)) {
            draft.swap(a, b);
            if (draft.violations() >= before) {
                draft.swap(a, b);
            }
        }
        return draft.violations() < before;
    }

    private static int any(int[] values, RandomGenerator random) {
        return values[random.nextInt(values.length)];
    }
}
