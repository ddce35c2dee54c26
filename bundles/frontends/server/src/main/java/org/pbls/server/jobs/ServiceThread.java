package org.pbls.server.jobs;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A thread that repeats a round of work until that is done. No failure ends it, not even one while it reports another: when
 * the heap is full, anything that allocates may throw. Thread-safe.
 */
final class ServiceThread {
    private static final long PAUSE_MILLIS = 250;

    /** No round takes so long, even if it waits for a backup. */
    private static final long STUCK_NANOS = TimeUnit.MINUTES.toNanos(2);

    interface Round {
        /** Returns whether another round is needed. */
        boolean run() throws InterruptedException;
    }

    private final String name;
    private final Round round;
    private final Consumer<String> log;
    private final Thread thread;

    private volatile boolean done;
    private volatile long roundBegan = System.nanoTime();

    /** What ended the latest round, if that failed. */
    private volatile @Nullable Throwable fault;

    /** The first fault of a series, until the log has taken it. */
    private @Nullable Throwable unreported;

    /** The name reads as the subject of a sentence. */
    ServiceThread(String name, Round round, Consumer<String> log) {
        this.name = name;
        this.round = round;
        this.log = log;
        thread = new Thread(this::repeat, "pbls: " + name);
        thread.setDaemon(true);
    }

    ServiceThread start() {
        roundBegan = System.nanoTime();
        thread.start();
        return this;
    }

    void awaitEnd(long nanos) throws InterruptedException {
        TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
    }

    /** Says why it is not doing its work, if it is not. Anyone may see this, so it leaves out the fault's message. */
    Optional<String> trouble() {
        Throwable latest = fault;
        if (done) {
            return Optional.empty();
        }
        if (!thread.isAlive()) {
            return Optional.of(name + " is not running");
        }
        if (latest != null) {
            return Optional.of(name + " fails with " + latest.getClass().getSimpleName());
        }
        return System.nanoTime() - roundBegan > STUCK_NANOS ? Optional.of(name + " is stuck") : Optional.empty();
    }

    private void repeat() {
        while (!done) {
            try {
                if (fault != null) {
                    Thread.sleep(PAUSE_MILLIS);
                }
                roundBegan = System.nanoTime();
                done = !round.run();
                fault = null;
            } catch (Throwable e) {
                if (fault == null) {
                    unreported = e;
                }
                fault = e;
            }
            try {
                if (unreported != null) {
                    log.accept(name + " failed, and tries again: " + unreported);
                    unreported = null;
                }
            } catch (Throwable whileReporting) {
                // It is reported after the next round.
            }
        }
    }
}
