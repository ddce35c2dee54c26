package org.pbls.shell.bench;

import java.util.concurrent.TimeUnit;
import org.pbls.experiments.Watcher;
import org.pbls.shell.command.Invocation;

/** Shows an experiment's progress: one live line on a terminal, and otherwise a plain line now and then. */
final class BenchProgress implements Watcher {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final Invocation invocation;
    private long lastNoteAt = System.nanoTime();
    private String lastLine = "";

    BenchProgress(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public boolean stopRequested() {
        return invocation.stopRequested();
    }

    @Override
    public void note(String line) {
        invocation.note(line);
        lastNoteAt = System.nanoTime();
    }

    @Override
    public void progress(String line) {
        if (invocation.onTerminal()) {
            invocation.showLiveLine(line);
        } else if (System.nanoTime() - lastNoteAt > QUIET_NANOS && !line.equals(lastLine)) {
            lastLine = line;
            note(line);
        }
    }
}
