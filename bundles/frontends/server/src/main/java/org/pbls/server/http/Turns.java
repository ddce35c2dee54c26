package org.pbls.server.http;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.pbls.server.jobs.Refusal;

/** Gives each job to one request at a time, and only a few jobs at once. Each request that waits holds a thread. Thread-safe. */
final class Turns {
    private static final int MOST_WAITING = 32;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final int mostAtOnce;
    private final Set<Integer> taken = new HashSet<>();
    private int waiting;

    Turns(int mostAtOnce) {
        this.mostAtOnce = mostAtOnce;
    }

    synchronized void take(int job) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (taken.contains(job) || taken.size() == mostAtOnce) {
            if (waiting == MOST_WAITING || deadline - System.nanoTime() <= 0) {
                throw new Refusal(Refusal.Kind.BUSY, "the server is busy with other requests for timetables").asInput();
            }
            waiting++;
            try {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            } finally {
                waiting--;
            }
        }
        taken.add(job);
    }

    synchronized void release(int job) {
        taken.remove(job);
        notifyAll();
    }
}
