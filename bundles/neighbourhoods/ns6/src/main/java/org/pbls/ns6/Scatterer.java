package org.pbls.ns6;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pbls.api.MoveSource;
import org.pbls.api.kit.CostliestEvents;
import org.pbls.api.kit.Draws;
import org.pbls.api.kit.Steps;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.TimetableView;

/**
 * Whether a slot is feasible for one event depends on where the others have gone. So this plays the shake through on a
 * scratch timetable, and proposes the difference as one move.
 */
final class Scatterer implements MoveSource {
    private final TimetableView timetable;
    private final RandomGenerator random;
    private final CostliestEvents costliest;
    private final boolean rematch;
    private final Timetable scratch;
    private final Move step = new Move();
    private final int[] slotOrder;
    private final int[] slotOf;
    private final int[] roomOf;

    Scatterer(TimetableView timetable, RandomGenerator random, CostliestEvents costliest, boolean rematch) {
        Instance instance = timetable.instance();
        this.timetable = timetable;
        this.random = random;
        this.costliest = costliest;
        this.rematch = rematch;
        scratch = Timetable.withoutPenalty(instance);
        slotOrder = IntStream.range(0, instance.slots()).toArray();
        slotOf = new int[instance.events()];
        roomOf = new int[instance.events()];
    }

    @Override
    public boolean propose(Move move) {
        for (int event = 0; event < slotOf.length; event++) {
            slotOf[event] = timetable.slotOf(event);
            roomOf[event] = timetable.roomOf(event);
        }
        scratch.load(slotOf, roomOf);
        int[] events = costliest.get(random);
        for (int i = 0; i < events.length; i++) {
            sendElsewhere(Draws.next(events, i, random));
        }
        for (int event = 0; event < slotOf.length; event++) {
            if (scratch.slotOf(event) != slotOf[event] || scratch.roomOf(event) != roomOf[event]) {
                move.toPlace(event, scratch.slotOf(event), scratch.roomOf(event));
            }
        }
        return move.size() > 0;
    }

    private void sendElsewhere(int event) {
        for (int i = 0; i < slotOrder.length; i++) {
            int slot = Draws.next(slotOrder, i, random);
            if (slot != slotOf[event]
                    && scratch.clashes(event, slot) == 0
                    && scratch.available(event, slot)
                    && Steps.toFreeRoom(step.clear(), scratch, event, slot, rematch)
                    && scratch.apply(step)) {
                return;
            }
        }
    }
}
