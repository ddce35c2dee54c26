package org.pbls.io.week;

import java.util.List;
import org.pbls.model.Labels;

/**
 * A row of a week's grid: a stretch of clock time within which no day's slot starts or ends.
 *
 * @param start in minutes after midnight
 * @param end in minutes after midnight
 * @param days what each day is then
 */
public record Row(int start, int end, List<State> days) {
    /** What a day is during a row. */
    public enum State {
        /** In one of its slots. */
        OPEN,
        /** Between two of its slots. */
        BREAK,
        /** Before its first slot, or after its last. */
        CLOSED
    }

    /** Tells whether no day has a slot then. */
    public boolean isBreak() {
        return !days.contains(State.OPEN);
    }

    /** Returns its times, as in {@code 09:00–10:00}. */
    public String time() {
        return time(start, end);
    }

    static String time(int start, int end) {
        return Labels.clock(start) + "–" + Labels.clock(end);
    }
}
