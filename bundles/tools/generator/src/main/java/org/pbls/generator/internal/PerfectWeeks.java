package org.pbls.generator.internal;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.model.Week;

/** Draws weeks that cost a student nothing: no last slot, never three classes in a row, no day with just one. */
final class PerfectWeeks {
    private static final int DAYS = Week.STANDARD.days();
    private static final int PERIODS = Week.STANDARD.periods();

    /** By day and number of classes, the days that cost nothing, with a bit for each period. */
    private final int[][][] patterns = new int[DAYS][PERIODS + 1][];

    PerfectWeeks(IntPredicate usedSlot) {
        for (int day = 0; day < DAYS; day++) {
            int used = 0;
            for (int period = 0; period < PERIODS - 1; period++) {
                used |= usedSlot.test(day * PERIODS + period) ? 1 << period : 0;
            }
            for (int classes = 0; classes <= PERIODS; classes++) {
                patterns[day][classes] = perfectDays(used, classes);
            }
        }
    }

    /** Returns the slots of a week with so many classes, or with fewer if no more fit. */
    int[] draw(int classes, Random random) {
        int[] perDay = new int[DAYS];
        int left = classes;
        for (int[] open = daysThatCanGrow(perDay, left); open.length > 0; open = daysThatCanGrow(perDay, left)) {
            int day = open[random.nextInt(open.length)];
            left -= step(perDay[day]);
            perDay[day] += step(perDay[day]);
        }
        int[] slots = new int[classes - left];
        int count = 0;
        for (int day = 0; day < DAYS; day++) {
            int[] choices = patterns[day][perDay[day]];
            for (int busy = choices[random.nextInt(choices.length)]; busy != 0; busy &= busy - 1) {
                slots[count++] = day * PERIODS + Integer.numberOfTrailingZeros(busy);
            }
        }
        return slots;
    }

    private int[] daysThatCanGrow(int[] perDay, int left) {
        return IntStream.range(0, DAYS)
                .filter(day -> step(perDay[day]) <= left && patterns[day][perDay[day] + step(perDay[day])].length > 0)
                .toArray();
    }

    /** A free day takes two classes at once, as one alone is penalised. */
    private static int step(int classes) {
        return classes == 0 ? 2 : 1;
    }

    private static int[] perfectDays(int used, int classes) {
        return IntStream.rangeClosed(0, used)
                .filter(busy -> (busy & ~used) == 0 && Integer.bitCount(busy) == classes)
                .filter(busy -> (busy & (busy >> 1) & (busy >> 2)) == 0)
                .toArray();
    }
}
