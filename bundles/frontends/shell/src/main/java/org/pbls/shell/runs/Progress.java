package org.pbls.shell.runs;

import java.time.Duration;
import java.util.Locale;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Invocation;

/** Shows how a run is going: one live line on a terminal, and otherwise plain lines, ever further apart. */
final class Progress {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final double LONGEST_GAP_SECONDS = 600;

    private final Invocation invocation;
    private final Run run;
    private final String label;
    private double nextLineSeconds;
    private long lastEvent;

    /** The first plain line comes after so many seconds of search. */
    Progress(Invocation invocation, Run run, String label, double firstLineSeconds) {
        this.invocation = invocation;
        this.run = run;
        this.label = label;
        this.nextLineSeconds = firstLineSeconds;
    }

    /** Leaves out the events that have happened already. */
    Progress skipPast() {
        lastEvent = lastEventOf(run);
        return this;
    }

    static long lastEventOf(Run run) {
        return run.events().stream().mapToLong(RunEvent::number).max().orElse(0);
    }

    /** Returns once the run has ended or the user asks to stop, and does a chore at each tick until then. */
    void follow(Runnable chore) {
        while (tick()) {
            chore.run();
        }
    }

    private boolean tick() {
        boolean ended;
        try {
            ended = run.await(TICK);
        } catch (InterruptedException e) {
            invocation.requestStop();
            return false;
        }
        for (RunEvent event : run.events()) {
            if (event.number() > lastEvent) {
                invocation.note(Text.decimal(event.seconds(), 1) + " s: " + event.text());
                lastEvent = event.number();
            }
        }
        if (ended || invocation.stopRequested()) {
            return false;
        }
        Status status = run.status();
        if (invocation.onTerminal()) {
            invocation.showLiveLine(label + line(status));
        } else if (status.seconds() >= nextLineSeconds) {
            invocation.note(label + line(status));
            nextLineSeconds = status.seconds() + Math.min(status.seconds(), LONGEST_GAP_SECONDS);
        }
        return true;
    }

    private static String line(Status status) {
        String share = status.progress() > 0 ? String.format(Locale.ROOT, " %3.0f%%", 100 * status.progress()) : "";
        String speed = status.seconds() > 0 ? " (" + Text.count(status.moves() / status.seconds()) + "/s)" : "";
        return String.format(
                Locale.ROOT,
                "%5.1f s%s  %s  %s moves%s  %s",
                status.seconds(),
                share,
                Text.summary(status.best()),
                Text.count((double) status.moves()),
                speed,
                status.detail());
    }
}
