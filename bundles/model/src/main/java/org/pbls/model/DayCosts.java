package org.pbls.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The costs of days and of slots, laid out for the {@link DayLedger}. Immutable.
 *
 * <p>A <em>state</em> is where a row's table starts plus its busy periods as bits, and so indexes all tables at once. The
 * <em>margin</em> of a period is what a class there adds to the cost of the day. The margins of a day's periods are
 * packed side by side in lanes of 64-bit words, each lane wide enough for the sum over any one event's rows. One addition
 * then updates several periods at once; in the public benchmarks, five or all nine.
 */
final class DayCosts {
    /** By state. */
    final int[] cost;

    /** The packed margins of each state, at {@code state * words + word}. A negative lane borrows from the next. */
    final long[] margins;

    /** The states of empty days, at {@code day * rows + row}. */
    final int[] emptyDays;

    final int[][] rowsOf;

    /** By row: its one-period events. A longer one's margins are not a sum of lanes. */
    final int[][] shortEventsOf;

    /** By row. */
    final int[] weights;

    /** By event and slot; an empty row if its slots cost nothing. */
    final int[][] slotCosts;

    /** The number of words that hold one day's lanes. */
    final int words;

    /** What is added to a sum of margins so that no lane is negative, and none borrows. */
    final int bias;

    final int laneMask;

    private final int laneBits;
    private final int lanesPerWord;

    DayCosts(Instance instance, DayRows rows, List<Term.OfSlot> bySlot) {
        int periods = instance.week().periods();
        int[][] eventsOf = rows.events();
        int[][] tablesByDay = rows.tablesByDay();
        weights = rows.weights();
        rowsOf = Pairs.transpose(eventsOf, instance.events());
        shortEventsOf = Arrays.stream(eventsOf)
                .map(events -> instance.tables().anyLong
                        ? Arrays.stream(events)
                                .filter(event -> instance.length(event) == 1)
                                .toArray()
                        : events)
                .toArray(int[][]::new);
        cost = rows.tables.stream().flatMapToInt(Arrays::stream).toArray();
        emptyDays = new int[instance.week().days() * weights.length];
        Arrays.setAll(emptyDays, i -> tablesByDay[i % weights.length][i / weights.length] * rows.size);
        slotCosts = slotCostsOf(instance, bySlot);

        long[] steepest = steepestSums(tablesByDay, rows.size, periods);
        long highestCharge = (long) instance.objective().stability()
                + Arrays.stream(slotCosts).flatMapToInt(Arrays::stream).max().orElse(0);
        long range = steepest[0] + steepest[1] + highestCharge;
        if (range > Integer.MAX_VALUE / 2) {
            throw RuleFault.tooDear(Collections.max(instance.rules(), Comparator.comparingInt(Use::weight)));
        }
        bias = (int) steepest[0];
        laneBits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, range));
        laneMask = (1 << laneBits) - 1;
        lanesPerWord = Long.SIZE / laneBits;
        words = (periods + lanesPerWord - 1) / lanesPerWord;
        margins = new long[cost.length * words];
        for (int state = 0; state < cost.length; state++) {
            for (int period = 0; period < periods; period++) {
                margins[state * words + wordOf(period)] += (long) margin(state, period) << shiftOf(period);
            }
        }
    }

    int wordOf(int period) {
        return period / lanesPerWord;
    }

    int shiftOf(int period) {
        return period % lanesPerWord * laneBits;
    }

    private int margin(int state, int period) {
        return cost[state | 1 << period] - cost[state & ~(1 << period)];
    }

    /** Returns how far the sum of an event's margins can fall below 0, and how far it can rise above. */
    private long[] steepestSums(int[][] tablesByDay, int size, int periods) {
        int[] falls = new int[cost.length / size];
        int[] rises = new int[falls.length];
        for (int state = 0; state < cost.length; state++) {
            for (int period = 0; period < periods; period++) {
                falls[state / size] = Math.max(falls[state / size], -margin(state, period));
                rises[state / size] = Math.max(rises[state / size], margin(state, period));
            }
        }
        return new long[] {highestSum(falls, tablesByDay), highestSum(rises, tablesByDay)};
    }

    private long highestSum(int[] byTable, int[][] tablesByDay) {
        long[] byRow = new long[weights.length];
        for (int row = 0; row < byRow.length; row++) {
            for (int table : tablesByDay[row]) {
                byRow[row] = Math.max(byRow[row], (long) weights[row] * byTable[table]);
            }
        }
        return Arrays.stream(rowsOf)
                .mapToLong(
                        rows -> Arrays.stream(rows).mapToLong(row -> byRow[row]).sum())
                .max()
                .orElse(0);
    }

    private static int[][] slotCostsOf(Instance instance, List<Term.OfSlot> terms) {
        int[][] costs = new int[instance.events()][0];
        for (Term.OfSlot term : terms) {
            int event = term.events[0];
            int[] row = Arrays.copyOf(costs[event], instance.slots());
            Arrays.setAll(row, slot -> row[slot] + term.weight * term.costAt(slot));
            costs[event] = row;
        }
        return costs;
    }
}
