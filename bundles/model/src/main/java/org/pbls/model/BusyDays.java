package org.pbls.model;

/**
 * The busy periods of the people whose days a live term reads, on trial. In an exchange most of them only swap one class for
 * another, so a day counts as changed only if it ends up different.
 */
final class BusyDays {
    /** By person and day. */
    final int[][] busy;

    private final int days;

    // The days on trial, each as person * days + day, with what they were before.
    private final int[] touched;
    private final int[] owners;
    private final int[] before;
    private final boolean[] onTrial;
    private int count;

    BusyDays(int people, int days) {
        this.days = days;
        busy = new int[people][days];
        touched = new int[people * days];
        owners = new int[people * days];
        before = new int[people * days];
        onTrial = new boolean[people * days];
    }

    /** Flips some periods of a day for some people. */
    void toggle(int[] people, int day, int periods) {
        for (int person : people) {
            int key = person * days + day;
            if (!onTrial[key]) {
                onTrial[key] = true;
                touched[count] = key;
                owners[count] = person;
                before[count++] = busy[person][day];
            }
            busy[person][day] ^= periods;
        }
    }

    int touched() {
        return count;
    }

    /** Returns one of the days on trial, or {@link Assignment#UNPLACED} if it is as it was. */
    int changed(int index) {
        int key = touched[index];
        return busy[owners[index]][key - owners[index] * days] == before[index] ? Assignment.UNPLACED : key;
    }

    void endTrial(boolean keep) {
        while (count > 0) {
            int key = touched[--count];
            onTrial[key] = false;
            if (!keep) {
                busy[owners[count]][key - owners[count] * days] = before[count];
            }
        }
    }
}
