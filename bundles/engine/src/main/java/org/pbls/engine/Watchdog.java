package org.pbls.engine;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Watches one search thread. At each tick it calls for the thread's attention; a component that leaves the call
 * unanswered for too long has hung.
 *
 * <p>It counts ticks rather than time, so that a suspended machine or a long garbage collection accuses nobody.
 */
final class Watchdog {
    static final int TICK_MILLIS = 20;

    /** A component that has hung, and what to say about it. */
    record Hang(Seat seat, String complaint) {}

    final SearchThread thread;

    private int unanswered;
    private long movesBefore;

    Watchdog(SearchThread thread) {
        this.thread = thread;
    }

    @Nullable
    Hang tick(double hangSeconds) {
        Pulse pulse = thread.pulse;
        Seat suspect = thread.suspect(pulse.moves != movesBefore);
        movesBefore = pulse.moves;
        unanswered = pulse.attention && suspect != null ? unanswered + 1 : 0;
        pulse.attention = true;
        if (suspect == null || (double) unanswered * TICK_MILLIS < hangSeconds * 1_000) {
            return null;
        }
        return new Hang(suspect, String.format(Locale.ROOT, "hung for %.1f s%s", hangSeconds, thread.position()));
    }
}
