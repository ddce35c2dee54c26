package org.pbls.blocks;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Chain;
import org.pbls.api.kit.Places;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * Moves a long class, which seldom finds one place free or a single event in its way. It changes places with all that is
 * in its way, by a chain; or it slides within its day, and those that it passes close up behind it.
 */
@Component
@Plugin(
        name = "blocks",
        description = "Exchanges a long class with all that is in its way, or slides it past them",
        weight = 0.2)
public final class BlockMoves implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        return Places.anyLong(timetable.instance()) ? new Source(timetable, random) : MoveSource.IDLE;
    }

    private static final class Source implements MoveSource {
        private static final double SLIDES = 0.3;
        private static final int FURTHEST_SLIDE = 3;

        private final TimetableView timetable;
        private final Instance instance;
        private final RandomGenerator random;
        private final int[] longEvents;
        private final Chain chain;

        Source(TimetableView timetable, RandomGenerator random) {
            this.timetable = timetable;
            this.random = random;
            instance = timetable.instance();
            longEvents = IntStream.range(0, instance.events())
                    .filter(event -> instance.length(event) > 1)
                    .toArray();
            chain = new Chain(timetable);
        }

        @Override
        public boolean propose(Move move) {
            int event = longEvents[random.nextInt(longEvents.length)];
            int from = timetable.slotOf(event);
            boolean sliding = from != NONE && random.nextDouble() < SLIDES;
            int to = sliding
                    ? from + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(FURTHEST_SLIDE))
                    : random.nextInt(instance.slots());
            if (from == NONE || to == from || to < 0 || to >= instance.slots() || !timetable.available(event, to)) {
                return false;
            }
            if (sliding) {
                return timetable.dayOf(to) == timetable.dayOf(from) && slide(event, from, to, move);
            }
            // Where a room is free, others need not leave theirs.
            chain.addTo(move, chain.find(event, to, timetable.freeRoom(event, to) == NONE || random.nextBoolean()));
            return move.size() > 0;
        }

        private boolean slide(int event, int from, int to, Move move) {
            int length = instance.length(event);
            int room = timetable.roomOf(event);
            int firstPassed = to > from ? from + length : to;
            move.toSlot(event, to, room);
            for (int slot = firstPassed; slot < firstPassed + Math.abs(to - from); slot++) {
                for (int i = 0; i < timetable.countIn(slot); i++) {
                    int other = timetable.eventIn(slot, i);
                    if (timetable.clash(event, other) || (room != NONE && timetable.roomOf(other) == room)) {
                        move.toSlot(other, to > from ? slot - length : slot + length, timetable.roomOf(other));
                    }
                }
            }
            return true;
        }
    }
}
