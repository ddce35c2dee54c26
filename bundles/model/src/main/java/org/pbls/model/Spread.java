package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Counts how some events can be spread over the days, under the costs of days and the hints about days among some terms. It
 * may allow what cannot be, but never rules out what can.
 */
final class Spread {
    /** By position among the events, and by day: the periods at which it can start, as bits. */
    final int[][] starts;

    /** The sets of days that the events can use. It is filled only where a term has a hint about them. */
    final BitSet daySets = new BitSet();

    final boolean hinted;
    final boolean possible;

    /** If fewer periods fit than the events take, how many; otherwise {@link Assignment#UNPLACED}. */
    final int mostPeriods;

    private final Instance instance;
    private final int[] events;

    /** By day: bit {@code n} is set if it can hold {@code n} periods of the events. */
    private final long[] loads;

    /**
     * Narrows the given starts in place.
     *
     * @param exclusive whether no two of the events can overlap, so that their periods add up
     */
    Spread(
            Instance instance,
            int[] events,
            int[][] starts,
            List<Term> terms,
            boolean exclusive,
            DayShapes shapes,
            Effort effort) {
        this.instance = instance;
        this.events = events;
        this.starts = starts;
        loads = new long[instance.week().days()];
        Arrays.setAll(loads, day -> narrow(day, terms, shapes));
        int[] daysOf = Arrays.stream(starts).mapToInt(Spread::daysWithAny).toArray();
        int total = Arrays.stream(events).map(instance::length).sum();
        List<Term> hints =
                terms.stream().filter(term -> !term.hints.days().isEmpty()).toList();
        hinted = !hints.isEmpty() && effort.spend((long) (events.length + loads.length) << loads.length);
        BigInteger sums = hinted ? BigInteger.ZERO : sums(-1, -1);
        for (int days = 1; hinted && days < 1 << loads.length; days++) {
            int used = days;
            if (canUse(daysOf, used) && hints.stream().allMatch(term -> term.allowsDays(used))) {
                BigInteger within = exclusive ? sums(used, ~used) : BigInteger.ZERO;
                daySets.set(used, !exclusive || within.testBit(total));
                sums = sums.or(within);
            }
        }
        boolean placeable = Arrays.stream(daysOf).allMatch(days -> days != 0);
        possible = placeable && (hinted ? !daySets.isEmpty() : !exclusive || sums.testBit(total));
        mostPeriods = exclusive && placeable && sums.bitLength() <= total ? sums.bitLength() - 1 : NONE;
    }

    /** Returns the periods that a class takes from any of some starts. */
    static int covered(int starts, int length) {
        int covered = 0;
        for (int i = 0; i < Math.min(length, Week.MAX_PERIODS); i++) {
            covered |= starts << i;
        }
        return covered;
    }

    static int daysWithAny(int[] starts) {
        int days = 0;
        for (int day = 0; day < starts.length; day++) {
            days |= starts[day] == 0 ? 0 : 1 << day;
        }
        return days;
    }

    /** Keeps the starts that a day without cost has room for, and returns that day's loads. */
    private long narrow(int day, List<Term> terms, DayShapes shapes) {
        int open = 0;
        int forced = 0;
        for (int i = 0; i < events.length; i++) {
            int here = starts[i][day];
            int length = instance.length(events[i]);
            open |= covered(here, length);
            if (daysWithAny(starts[i]) == 1 << day) {
                forced |= covered(Integer.lowestOneBit(here), length) & covered(Integer.highestOneBit(here), length);
            }
        }
        DayShapes.Shapes free = shapes.of(
                terms.stream()
                        .filter(term -> term instanceof Term.OfDays days && days.first <= day && day <= days.last)
                        .map(Term.OfDays.class::cast)
                        .toList(),
                open,
                forced);
        long sums = 1;
        for (int i = 0; i < events.length; i++) {
            if (starts[i][day] != 0) {
                starts[i][day] &= free.starts()[instance.length(events[i])];
                sums |= starts[i][day] == 0 ? 0 : sums << instance.length(events[i]);
            }
        }
        return free.loads() & sums;
    }

    private static boolean canUse(int[] daysOf, int days) {
        int reached = 0;
        for (int own : daysOf) {
            if ((own & days) == 0) {
                return false;
            }
            reached |= own;
        }
        return (days & ~reached) == 0 && Integer.bitCount(days) <= daysOf.length;
    }

    /** Returns, as bits, the periods that a week can hold if only some days may be busy and only some may be free. */
    private BigInteger sums(int busy, int free) {
        BigInteger sums = BigInteger.ONE;
        for (int day = 0; day < loads.length; day++) {
            long allowed = ((busy >> day & 1) == 0 ? 0 : ~1L) | (free >> day & 1);
            BigInteger next = BigInteger.ZERO;
            for (long rest = loads[day] & allowed; rest != 0; rest &= rest - 1) {
                next = next.or(sums.shiftLeft(Long.numberOfTrailingZeros(rest)));
            }
            sums = next;
        }
        return sums;
    }
}
