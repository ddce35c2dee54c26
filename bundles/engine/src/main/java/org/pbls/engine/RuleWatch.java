package org.pbls.engine;

import java.util.Locale;
import java.util.Optional;
import org.pbls.model.RuleFault;
import org.pbls.searchkit.workspace.Frames;

/** Tells when a thread has been inside a rule's code for too long, from its stack. That costs the rule's calls nothing. */
final class RuleWatch {
    private int ticksInside;

    /** Tells whether the last look found the thread in a rule. */
    boolean inside() {
        return ticksInside > 0;
    }

    void reset() {
        ticksInside = 0;
    }

    /** Call it at each {@link Watchdog#TICK_MILLIS} in which the thread shows no sign of life. */
    Optional<RuleFault> look(StackTraceElement[] frames, Problem problem, double hangSeconds) {
        Optional<StackTraceElement> frame = Frames.inRule(frames);
        ticksInside = frame.isPresent() ? ticksInside + 1 : 0;
        return frame.filter(any -> (double) ticksInside * Watchdog.TICK_MILLIS >= hangSeconds * 1_000)
                .map(inRule -> new RuleFault(
                        problem.ruleOf(inRule),
                        String.format(
                                Locale.ROOT,
                                "hung for %.1f s at %s:%d",
                                hangSeconds,
                                inRule.getFileName(),
                                inRule.getLineNumber())));
    }
}
