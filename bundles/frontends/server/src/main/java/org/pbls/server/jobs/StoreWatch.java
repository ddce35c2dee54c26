package org.pbls.server.jobs;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.pbls.api.InputException;

/** Finds out whether the store takes a change. Anyone may ask, so it tries at most once a second. Thread-safe. */
final class StoreWatch {
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final JobStore store;
    private final Semaphore trying = new Semaphore(1);
    private long triedAt = System.nanoTime() - FRESH_NANOS;
    private volatile Optional<String> trouble = Optional.empty();

    StoreWatch(JobStore store) {
        this.store = store;
    }

    Optional<String> trouble() {
        if (trying.tryAcquire()) {
            try {
                if (System.nanoTime() - triedAt >= FRESH_NANOS) {
                    trouble = probe();
                    triedAt = System.nanoTime();
                }
            } finally {
                trying.release();
            }
        }
        return trouble;
    }

    private Optional<String> probe() {
        try {
            store.probe();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
