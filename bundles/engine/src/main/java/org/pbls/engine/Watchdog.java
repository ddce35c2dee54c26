package org.pbls.engine;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbls.model.RuleFault;

/**
 * Watches one search thread. At each tick it calls for the thread's attention; a component that leaves the call
 * unanswered for too long has hung.
 *
 * <p>It counts ticks rather than time, so that a suspended machine or a long garbage collection accuses nobody.
 */
final class Watchdog {
    static final int TICK_MILLIS = 20;
    private static final double STUCK_SECONDS = 0.5;

    /** A component that has hung, and what to say about it. */
    record Hang(Seat seat, String complaint) {}

    final SearchThread thread;

    private final RuleWatch rules = new RuleWatch();
    private int unanswered;
    private long movesBefore;

    Watchdog(SearchThread thread) {
        this.thread = thread;
    }

    /** Call it before {@link #tick}. A rule that hangs keeps a component from answering, through no fault of that one's. */
    Optional<RuleFault> hungRule(Problem problem, double hangSeconds) {
        if (problem.rules().isEmpty()
                || !thread.pulse.attention
                || thread.pulse.moves != movesBefore
                || thread.resting()) {
            rules.reset();
            return Optional.empty();
        }
        return rules.look(thread.frames(), problem, hangSeconds);
    }

    /** For the end of a run, which cannot wait for as long as a hang takes to be certain. */
    Optional<RuleFault> stuckRule(Problem problem) {
        return thread.exited() ? Optional.empty() : rules.look(thread.frames(), problem, STUCK_SECONDS);
    }

    @Nullable
    Hang tick(double hangSeconds) {
        Pulse pulse = thread.pulse;
        Seat suspect = thread.suspect(pulse.moves != movesBefore);
        movesBefore = pulse.moves;
        unanswered = pulse.attention && suspect != null ? unanswered + 1 : 0;
        pulse.attention = true;
        if (suspect == null || rules.inside() || (double) unanswered * TICK_MILLIS < hangSeconds * 1_000) {
            return null;
        }
        return new Hang(suspect, String.format(Locale.ROOT, "hung for %.1f s%s", hangSeconds, thread.position()));
    }
}
