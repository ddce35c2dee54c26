package org.pbls.model;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The entries of the {@link LiveTerms} that cost something now, and the <em>stress</em> of each required one: how many times the
 * price of a breach it is charged at.
 */
final class Breaches {
    /** Of a person's events, so many are drawn to find one on the day that is wrong. */
    private static final int DAY_DRAWS = 6;

    /** By entry. */
    final double[] stress;

    private final LiveTerms live;
    private final IndexSet broken;
    private final IndexSet costly;
    private final IndexSet stressed;

    Breaches(LiveTerms live) {
        this.live = live;
        int entries = live.terms.length;
        stress = new double[entries];
        Arrays.fill(stress, 1);
        broken = new IndexSet(entries);
        costly = new IndexSet(entries);
        stressed = new IndexSet(entries);
    }

    void note(int entry, boolean required, int value) {
        (required ? broken : costly).set(entry, value > 0);
    }

    /** Keeps a share of each entry's stress above 1, and adds to that of the broken ones. */
    void press(double kept, double rise) {
        for (int i = stressed.size() - 1; i >= 0; i--) {
            int entry = stressed.get(i);
            double above = (stress[entry] - 1) * kept;
            stress[entry] = above < 0.01 ? 1 : 1 + above;
            stressed.set(entry, stress[entry] > 1);
        }
        for (int i = 0; i < broken.size() && rise > 0; i++) {
            stress[broken.get(i)] += rise;
            stressed.set(broken.get(i), true);
        }
    }

    /** Returns an event of a random entry among the broken or the costly ones, or {@link Assignment#UNPLACED}. */
    int suspect(boolean required, Times times, RandomGenerator random) {
        IndexSet entries = required ? broken : costly;
        if (entries.size() == 0) {
            return UNPLACED;
        }
        int entry = entries.get(random.nextInt(entries.size()));
        int[] events = live.terms[entry].events;
        int event = UNPLACED;
        // One of another day may be what this day lacks, so the last draw stands.
        for (int draws = live.dayOf[entry] == UNPLACED ? 1 : DAY_DRAWS; draws > 0 && events.length > 0; draws--) {
            event = events[random.nextInt(events.length)];
            if (times.dayOf(event) == live.dayOf[entry]) {
                break;
            }
        }
        return event;
    }
}
