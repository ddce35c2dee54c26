package org.pbls.jmh;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.TimetableView;

/**
 * The fastest score from scratch that we could write, as a fair yardstick for incremental pricing. It counts only the
 * penalty, checks no hard constraint and does not allocate.
 */
final class FullScorer {
    private final int[][] eventsOf;
    private final int periods;
    private final int[] dayCost;
    private final long[] slotBit;

    FullScorer(Instance instance) {
        if (instance.slots() > Long.SIZE) {
            throw new IllegalArgumentException("this yardstick keeps a week in one long");
        }
        eventsOf = IntStream.range(0, instance.students())
                .mapToObj(instance::eventsOf)
                .toArray(int[][]::new);
        periods = instance.week().periods();
        slotBit = new long[instance.events()];
        dayCost = new int[1 << periods];
        Arrays.setAll(
                dayCost,
                day -> (day >>> (periods - 1))
                        + Integer.bitCount(day & day >>> 1 & day >>> 2)
                        + (Integer.bitCount(day) == 1 ? 1 : 0));
    }

    int penalty(TimetableView timetable) {
        for (int event = 0; event < slotBit.length; event++) {
            int slot = timetable.slotOf(event);
            slotBit[event] = slot == NONE ? 0 : 1L << slot;
        }
        int penalty = 0;
        for (int[] events : eventsOf) {
            long week = 0;
            for (int event : events) {
                week |= slotBit[event];
            }
            for (; week != 0; week >>>= periods) {
                penalty += dayCost[(int) week & (dayCost.length - 1)];
            }
        }
        return penalty;
    }
}
