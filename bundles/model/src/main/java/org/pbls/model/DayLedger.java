package org.pbls.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Keeps the part of the penalty that is in {@link DayCosts}: the state of each row's days, and for each event and slot the
 * sum of its rows' margins.
 *
 * <p>A search prices hundreds of moves for each one that it takes. So the work is done when a move is taken, and pricing
 * a one-period event is a few look-ups however many people it has.
 */
final class DayLedger {
    private final int[][] rowsOf;
    private final int[][] shortEventsOf;
    private final int[] weights;
    private final int[] cost;
    private final long[] margins;
    private final int words;
    private final int bias;
    private final int laneMask;
    private final int events;
    private final int rows;
    private final boolean anyLong;

    // By slot.
    private final int[] dayOf;
    private final int[] periodOf;
    private final int[] laneWord;
    private final int[] laneShift;

    /** By event: its periods as bits, if it started in the first. */
    private final int[] spans;

    private final int wholeDay;

    /** At {@code day * rows + row}. */
    private final int[] states;

    /** Biased sums of packed margins, at {@code (day * events + event) * words + word}. They include the charges. */
    private final long[] sums;

    /** By event: the slot that it is charged for leaving, or {@link Assignment#UNPLACED}. */
    private final int[] home;

    private final int stability;
    private final int[][] slotCosts;
    private final boolean anyCharge;

    /** By event and word: the sums of its own day as they would be without it, and at which count of moves that was. */
    private final long[] lifted;

    private final long[] liftedAt;
    private long moves = 1;
    private int penalty;

    DayLedger(Instance instance, DayCosts costs, int stability) {
        Week week = instance.week();
        this.stability = stability;
        home = instance.objective().earlier().orElseGet(() -> Assignment.empty(instance.events())).slots;
        slotCosts = costs.slotCosts;
        anyCharge = stability > 0 || Arrays.stream(slotCosts).anyMatch(row -> row.length > 0);
        rowsOf = costs.rowsOf;
        shortEventsOf = costs.shortEventsOf;
        weights = costs.weights;
        cost = costs.cost;
        margins = costs.margins;
        words = costs.words;
        bias = costs.bias;
        laneMask = costs.laneMask;
        events = instance.events();
        rows = weights.length;
        anyLong = instance.tables().anyLong;
        dayOf = instance.tables().dayOf;
        periodOf = IntStream.range(0, week.slots()).map(week::periodOf).toArray();
        laneWord = IntStream.range(0, week.slots())
                .map(slot -> dayOf[slot] * events * words + costs.wordOf(periodOf[slot]))
                .toArray();
        laneShift = Arrays.stream(periodOf).map(costs::shiftOf).toArray();
        spans = Arrays.stream(instance.tables().lengths)
                .map(length -> Day.span(0, length))
                .toArray();
        wholeDay = Day.span(0, week.periods());
        states = costs.emptyDays.clone();
        sums = new long[week.days() * events * words];
        lifted = new long[events * words];
        liftedAt = new long[events];
        for (int i = 0; i < states.length; i++) {
            penalty += weights[i % rows] * cost[states[i]];
        }
        for (int event = 0; event < events; event++) {
            fillSums(event, week);
        }
    }

    int penalty() {
        return penalty;
    }

    int penaltyAt(int event, int slot) {
        if (anyLong && spans[event] != 1) {
            return rowByRow(event, slot, 0);
        }
        return ((int) (sums[laneWord[slot] + event * words] >>> laneShift[slot]) & laneMask) - bias;
    }

    int penaltyAfterMove(int event, int from, int to) {
        if (!sameDay(from, to)) {
            return penaltyAt(event, to);
        }
        if (anyLong && spans[event] != 1) {
            return rowByRow(event, to, periodsAt(event, from));
        }
        if (liftedAt[event] != moves) {
            lift(event, from);
        }
        int word = laneWord[to] - dayOf[to] * events * words;
        return ((int) (lifted[event * words + word] >>> laneShift[to]) & laneMask) - bias;
    }

    /** Returns the change in penalty if two one-period events exchanged their slots. */
    int swapChange(int a, int slotA, int b, int slotB) {
        if (dayOf[slotA] != dayOf[slotB]) {
            return penaltyAt(a, slotB) - penaltyAt(a, slotA) + penaltyAt(b, slotA) - penaltyAt(b, slotB);
        }
        return changeWithinDay(a, slotA, slotB) + changeWithinDay(b, slotB, slotA);
    }

    /**
     * Moves an event's people. Either slot may be {@link Assignment#UNPLACED}. Periods are toggled, so the steps of a
     * move may come in any order.
     */
    void move(int event, int from, int to) {
        moves++;
        penalty += charge(event, to) - charge(event, from);
        if (sameDay(from, to)) {
            toggle(event, dayOf[to], periodsAt(event, from) ^ periodsAt(event, to));
            return;
        }
        if (from >= 0) {
            toggle(event, dayOf[from], periodsAt(event, from));
        }
        if (to >= 0) {
            toggle(event, dayOf[to], periodsAt(event, to));
        }
    }

    /**
     * Like {@link #move}, but changes only the states and returns the change in penalty. The caller must undo it by
     * calling it again.
     */
    int sketch(int event, int from, int to) {
        int change = charge(event, to) - charge(event, from);
        if (sameDay(from, to)) {
            return change + toggleStates(event, dayOf[to], periodsAt(event, from) ^ periodsAt(event, to));
        }
        change += from >= 0 ? toggleStates(event, dayOf[from], periodsAt(event, from)) : 0;
        return change + (to >= 0 ? toggleStates(event, dayOf[to], periodsAt(event, to)) : 0);
    }

    private void fillSums(int event, Week week) {
        for (int slot = 0; slot < week.slots(); slot++) {
            sums[laneWord[slot] + event * words] += ((long) charge(event, slot) + bias) << laneShift[slot];
        }
        for (int day = 0; day < week.days(); day++) {
            for (int row : rowsOf[event]) {
                for (int word = 0; word < words; word++) {
                    sums[(day * events + event) * words + word] +=
                            weights[row] * margins[states[day * rows + row] * words + word];
                }
            }
        }
    }

    /** One pass over its rows prices all the periods of an event's day, and holds until the next move. */
    private void lift(int event, int slot) {
        int first = dayOf[slot] * rows;
        int own = 1 << periodOf[slot];
        for (int word = 0; word < words; word++) {
            long sum = sums[(dayOf[slot] * events + event) * words + word];
            for (int row : rowsOf[event]) {
                int state = states[first + row];
                sum += weights[row] * (margins[(state ^ own) * words + word] - margins[state * words + word]);
            }
            lifted[event * words + word] = sum;
        }
        liftedAt[event] = moves;
    }

    /** Returns what an event adds in a slot, with some periods of that day taken to be free. */
    private int rowByRow(int event, int slot, int freed) {
        int first = dayOf[slot] * rows;
        int entered = periodsAt(event, slot);
        int others = ~(freed | entered);
        int sum = charge(event, slot);
        for (int row : rowsOf[event]) {
            int rest = states[first + row] & others;
            sum += weights[row] * (cost[rest | entered] - cost[rest]);
        }
        return sum;
    }

    /** Someone who is busy in both slots attends both events of the swap, and sees no change. */
    private int changeWithinDay(int event, int from, int to) {
        int first = dayOf[to] * rows;
        int entered = 1 << periodOf[to];
        int both = entered | 1 << periodOf[from];
        int change = charge(event, to) - charge(event, from);
        for (int row : rowsOf[event]) {
            int before = states[first + row];
            change += weights[row] * (cost[before ^ (both & ((before & entered) - 1) >> 31)] - cost[before]);
        }
        return change;
    }

    private int periodsAt(int event, int slot) {
        return spans[event] << periodOf[slot] & wholeDay;
    }

    private int charge(int event, int slot) {
        if (!anyCharge || slot < 0) {
            return 0;
        }
        int[] bySlot = slotCosts[event];
        return (home[event] >= 0 && slot != home[event] ? stability : 0) + (bySlot.length == 0 ? 0 : bySlot[slot]);
    }

    private boolean sameDay(int from, int to) {
        return from >= 0 && to >= 0 && dayOf[from] == dayOf[to];
    }

    private int toggleStates(int event, int day, int periods) {
        int first = day * rows;
        int change = 0;
        for (int row : rowsOf[event]) {
            int before = states[first + row];
            states[first + row] = before ^ periods;
            change += weights[row] * (cost[before ^ periods] - cost[before]);
        }
        return change;
    }

    private void toggle(int event, int day, int periods) {
        int first = day * rows;
        int firstSum = day * events * words;
        for (int row : rowsOf[event]) {
            int before = states[first + row];
            int after = before ^ periods;
            states[first + row] = after;
            penalty += weights[row] * (cost[after] - cost[before]);
            spread(shortEventsOf[row], weights[row], firstSum, before * words, after * words);
        }
    }

    /** Passes the change in one row's margins on to the sums of its events. */
    private void spread(int[] attended, int weight, int firstSum, int before, int after) {
        if (words == 2) {
            long low = weight * (margins[after] - margins[before]);
            long high = weight * (margins[after + 1] - margins[before + 1]);
            for (int event : attended) {
                sums[firstSum + 2 * event] += low;
                sums[firstSum + 2 * event + 1] += high;
            }
            return;
        }
        for (int word = 0; word < words; word++) {
            long change = weight * (margins[after + word] - margins[before + word]);
            for (int event : attended) {
                sums[firstSum + event * words + word] += change;
            }
        }
    }
}
