package org.pbls.searchkit;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.pbls.model.TimetableView;

/** The share of the events that carry the most penalty, worked out again only when the timetable has changed. */
public final class CostliestEvents {
    private final TimetableView timetable;
    private final int[] chosen;
    private final int[] penalties;

    /** Events by penalty, from {@code -offset}: an event that keeps a class from being alone has a negative share. */
    private int[] histogram = new int[64];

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
        for (int event = 0; event < penalties.length; event++) {
            penalties[event] = timetable.penaltyOf(event);
            lowest = Math.min(lowest, penalties[event]);
            highest = Math.max(highest, penalties[event]);
        }
        countPenalties(lowest, highest);
        int cut = highest;
        int tiedPlaces = chosen.length;
        while (histogram[cut - lowest] < tiedPlaces) {
            tiedPlaces -= histogram[cut - lowest];
            cut--;
        }
        // The scan starts anywhere, so that ties at the cut do not always favour the same events.
        int event = random.nextInt(penalties.length);
        for (int count = 0; count < chosen.length; event = event + 1 == penalties.length ? 0 : event + 1) {
            if (penalties[event] > cut || (penalties[event] == cut && tiedPlaces-- > 0)) {
                chosen[count++] = event;
            }
        }
    }

    private void countPenalties(int lowest, int highest) {
        if (histogram.length <= highest - lowest) {
            histogram = new int[2 * (highest - lowest)];
        }
        Arrays.fill(histogram, 0, highest - lowest + 1, 0);
        for (int penalty : penalties) {
            histogram[penalty - lowest]++;
        }
    }
}
