package org.pbls.api.kit;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.pbls.model.TimetableView;

/**
 * The share of the events that carry the most penalty, worked out again only when the timetable has changed. Those that
 * could mend a required rule come before all others.
 */
public final class CostliestEvents {
    private static final int BUCKET_BITS = 10;

    /** More than any two shares of the penalty differ by. */
    private static final int BREACH = 1 << 28;

    private final TimetableView timetable;
    private final int[] chosen;
    private final int[] penalties;

    /** Events by penalty, from the lowest: an event that keeps a class from being alone has a negative share. */
    private final int[] histogram = new int[1 << BUCKET_BITS];

    private long version = -1;

    /** Follows a timetable. The share is from 0 to 1, and gives at least one event if there is any. */
    public CostliestEvents(TimetableView timetable, double share) {
        int events = timetable.instance().events();
        this.timetable = timetable;
        chosen = new int[Math.min(events, Math.max(1, (int) Math.round(share * events)))];
        penalties = new int[events];
    }

    /** Returns the events, in no particular order. The array is reused, and the caller may shuffle it. */
    public int[] get(RandomGenerator random) {
        if (version != timetable.version() && chosen.length > 0) {
            version = timetable.version();
            choose(random);
        }
        return chosen;
    }

    private void choose(RandomGenerator random) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        boolean anyBroken = timetable.brokenRules() > 0;
        for (int event = 0; event < penalties.length; event++) {
            boolean inBreach = anyBroken && timetable.ruleShare(event) >= timetable.rulePrice();
            penalties[event] = timetable.penaltyOf(event) + (inBreach ? BREACH : 0);
            lowest = Math.min(lowest, penalties[event]);
            highest = Math.max(highest, penalties[event]);
        }
        int tiedPlaces = chosen.length;
        // Each round narrows the range to the bucket that the cut is in. Small penalties need only one.
        while (lowest < highest) {
            int shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(highest - lowest) - BUCKET_BITS);
            countPenalties(lowest, highest, shift);
            int bucket = (highest - lowest) >> shift;
            for (; histogram[bucket] < tiedPlaces; bucket--) {
                tiedPlaces -= histogram[bucket];
            }
            lowest += bucket << shift;
            highest = Math.min(highest, lowest + (1 << shift) - 1);
        }
        int cut = lowest;
        // The scan starts anywhere, so that ties at the cut do not always favour the same events.
        int event = random.nextInt(penalties.length);
        for (int count = 0; count < chosen.length; event = event + 1 == penalties.length ? 0 : event + 1) {
            if (penalties[event] > cut || (penalties[event] == cut && tiedPlaces-- > 0)) {
                chosen[count++] = event;
            }
        }
    }

    private void countPenalties(int lowest, int highest, int shift) {
        Arrays.fill(histogram, 0, ((highest - lowest) >> shift) + 1, 0);
        for (int penalty : penalties) {
            if (penalty >= lowest && penalty <= highest) {
                histogram[(penalty - lowest) >> shift]++;
            }
        }
    }
}
