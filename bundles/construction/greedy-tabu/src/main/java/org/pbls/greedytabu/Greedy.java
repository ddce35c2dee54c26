package org.pbls.greedytabu;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Places;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/** One pass over the events, those with the fewest places and most clashes first, each to its cheapest free slot. */
final class Greedy {
    private Greedy() {}

    static void fill(Workspace workspace) {
        TimetableView timetable = workspace.timetable();
        Move move = new Move();
        for (int event : hardestFirst(timetable.instance())) {
            if (timetable.slotOf(event) == NONE && workspace.proceed()) {
                int slot = cheapestSlot(event, timetable, workspace.random());
                if (slot != NONE) {
                    workspace.attempt(move.clear().toSlot(event, slot), Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    private static List<Integer> hardestFirst(Instance instance) {
        double[] ease = new double[instance.events()];
        Arrays.setAll(
                ease,
                event -> Places.slotsOpenTo(instance, event)
                        / (1.0 + instance.clashingWith(event).length)
                        / instance.length(event));
        return IntStream.range(0, ease.length)
                .boxed()
                .sorted(Comparator.comparingDouble(event -> ease[event]))
                .toList();
    }

    private static int cheapestSlot(int event, TimetableView timetable, RandomGenerator random) {
        int slots = timetable.instance().slots();
        int start = random.nextInt(slots);
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < slots; i++) {
            int slot = (start + i) % slots;
            if (timetable.clashes(event, slot) == 0 && timetable.available(event, slot)) {
                double price = timetable.penaltyAt(event, slot) + timetable.ruleChange(event, slot);
                if (price < least && timetable.inOrder(event, slot) && timetable.hasRoom(event, slot, NONE)) {
                    best = slot;
                    least = price;
                }
            }
        }
        return best;
    }
}
