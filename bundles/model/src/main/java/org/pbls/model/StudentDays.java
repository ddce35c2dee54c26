package org.pbls.model;

/**
 * Keeps the penalty: each student's days as bit masks, and for each event and slot the sum of its students' margins.
 *
 * <p>A search prices hundreds of moves for each one that it takes. So the work is done when a move is taken, and
 * pricing is a few look-ups however many students the events have.
 */
final class StudentDays {
    private final int[][] studentsOf;
    private final int[][] eventsOf;
    private final int[] cost;
    private final long[] margins;
    private final int words;
    private final int bias;
    private final int laneMask;
    private final int events;
    private final int students;

    // By slot.
    private final int[] dayOf;
    private final int[] bitOf;
    private final int[] laneWord;
    private final int[] laneShift;

    /** At {@code day * students + student}. */
    private final char[] busy;

    /** Biased sums of packed margins, at {@code (day * events + event) * words + word}. */
    private final long[] sums;

    /** By event: the slot that it is charged for leaving, or {@link Assignment#UNPLACED}. The sums include the charge. */
    private final int[] home;

    private final int stability;

    private int penalty;

    /** One that is not charging reports 0 for everything, and so takes moves much faster. */
    StudentDays(Instance instance, SearchTables tables, boolean charging) {
        DayCosts costs = tables.dayCosts;
        Week week = instance.week();
        studentsOf = charging ? instance.studentsOf : new int[instance.events()][0];
        stability = charging ? instance.objective().stability() : 0;
        home = instance.objective().earlier().orElseGet(() -> Assignment.empty(instance.events())).slots;
        eventsOf = instance.eventsOf;
        cost = costs.cost;
        margins = costs.margins;
        words = costs.words;
        bias = costs.bias;
        laneMask = costs.laneMask;
        events = instance.events();
        students = instance.students();
        dayOf = tables.dayOf;
        bitOf = new int[week.slots()];
        laneWord = new int[week.slots()];
        laneShift = new int[week.slots()];
        busy = new char[week.days() * students];
        sums = new long[week.days() * events * words];
        for (int slot = 0; slot < week.slots(); slot++) {
            int period = week.periodOf(slot);
            bitOf[slot] = 1 << period;
            laneWord[slot] = dayOf[slot] * events * words + costs.wordOf(period);
            laneShift[slot] = costs.shiftOf(period);
            for (int event = 0; event < events; event++) {
                long onEmptyDays = (long) studentsOf[event].length * cost[bitOf[slot]] + charge(event, slot);
                sums[laneWord[slot] + event * words] += (onEmptyDays + bias) << laneShift[slot];
            }
        }
    }

    int penalty() {
        return penalty;
    }

    int penaltyAt(int event, int slot) {
        return ((int) (sums[laneWord[slot] + event * words] >>> laneShift[slot]) & laneMask) - bias;
    }

    int penaltyAfterMove(int event, int from, int to) {
        if (!sameDay(from, to)) {
            return penaltyAt(event, to);
        }
        int first = dayOf[to] * students;
        int bit = bitOf[to];
        int others = ~(bitOf[from] | bit);
        int sum = charge(event, to);
        for (int student : studentsOf[event]) {
            int rest = busy[first + student] & others;
            sum += cost[rest | bit] - cost[rest];
        }
        return sum;
    }

    /** Returns the change in penalty if two events exchanged their slots. */
    int swapChange(int a, int slotA, int b, int slotB) {
        if (dayOf[slotA] != dayOf[slotB]) {
            return penaltyAt(a, slotB) - penaltyAt(a, slotA) + penaltyAt(b, slotA) - penaltyAt(b, slotB);
        }
        return changeWithinDay(a, slotA, slotB) + changeWithinDay(b, slotB, slotA);
    }

    /** A student who is busy in both slots attends both events of the swap, and sees no change. */
    private int changeWithinDay(int event, int from, int to) {
        int first = dayOf[to] * students;
        int entered = bitOf[to];
        int both = entered | bitOf[from];
        int change = charge(event, to) - charge(event, from);
        for (int student : studentsOf[event]) {
            int before = busy[first + student];
            change += cost[before ^ (both & ((before & entered) - 1) >> 31)] - cost[before];
        }
        return change;
    }

    /**
     * Moves an event's students. Either slot may be {@link Assignment#UNPLACED}. Periods are toggled, so the steps of
     * a move may come in any order.
     */
    void move(int event, int from, int to) {
        penalty += charge(event, to) - charge(event, from);
        if (sameDay(from, to)) {
            toggle(event, dayOf[to], bitOf[from] ^ bitOf[to]);
            return;
        }
        if (from >= 0) {
            toggle(event, dayOf[from], bitOf[from]);
        }
        if (to >= 0) {
            toggle(event, dayOf[to], bitOf[to]);
        }
    }

    /**
     * Like {@link #move}, but changes only the masks and returns the change in penalty. The caller must undo it by
     * calling it again.
     */
    int sketch(int event, int from, int to) {
        int change = charge(event, to) - charge(event, from);
        if (sameDay(from, to)) {
            return change + toggleMasks(event, dayOf[to], bitOf[from] ^ bitOf[to]);
        }
        change += from >= 0 ? toggleMasks(event, dayOf[from], bitOf[from]) : 0;
        return change + (to >= 0 ? toggleMasks(event, dayOf[to], bitOf[to]) : 0);
    }

    private int charge(int event, int slot) {
        return stability > 0 && slot >= 0 && home[event] >= 0 && slot != home[event] ? stability : 0;
    }

    private boolean sameDay(int from, int to) {
        return from >= 0 && to >= 0 && dayOf[from] == dayOf[to];
    }

    private int toggleMasks(int event, int day, int periods) {
        int first = day * students;
        int change = 0;
        for (int student : studentsOf[event]) {
            int before = busy[first + student];
            busy[first + student] = (char) (before ^ periods);
            change += cost[before ^ periods] - cost[before];
        }
        return change;
    }

    private void toggle(int event, int day, int periods) {
        int first = day * students;
        int firstSum = day * events * words;
        for (int student : studentsOf[event]) {
            int before = busy[first + student];
            int after = before ^ periods;
            busy[first + student] = (char) after;
            penalty += cost[after] - cost[before];
            spread(eventsOf[student], firstSum, before * words, after * words);
        }
    }

    /** Passes the change in one student's margins on to the sums of that student's events. */
    private void spread(int[] attended, int firstSum, int before, int after) {
        if (words == 2) {
            long low = margins[after] - margins[before];
            long high = margins[after + 1] - margins[before + 1];
            for (int event : attended) {
                sums[firstSum + 2 * event] += low;
                sums[firstSum + 2 * event + 1] += high;
            }
            return;
        }
        for (int word = 0; word < words; word++) {
            long change = margins[after + word] - margins[before + word];
            for (int event : attended) {
                sums[firstSum + event * words + word] += change;
            }
        }
    }
}
