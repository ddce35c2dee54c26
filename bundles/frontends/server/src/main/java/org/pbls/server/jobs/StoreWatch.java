package org.pbls.server.jobs;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.pbls.api.InputException;

/** Finds out whether the store takes a change. Anyone may ask, so it tries at most once a second. Thread-safe. */
final class StoreWatch {
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Longer than a backup may keep a change waiting. */
    private static final long OVERDUE_SECONDS = 40;

    private final Runnable probe;
    private final LongSupplier nanos;
    private final Semaphore trying = new Semaphore(1);
    private long triedAt;
    private volatile OptionalLong underWaySince = OptionalLong.empty();
    private volatile Optional<String> trouble = Optional.empty();

    StoreWatch(Runnable probe, LongSupplier nanos) {
        this.probe = probe;
        this.nanos = nanos;
        triedAt = nanos.getAsLong() - FRESH_NANOS;
    }

    Optional<String> trouble() {
        if (trying.tryAcquire()) {
            try {
                if (nanos.getAsLong() - triedAt >= FRESH_NANOS) {
                    underWaySince = OptionalLong.of(nanos.getAsLong());
                    trouble = probe();
                    triedAt = nanos.getAsLong();
                }
            } finally {
                underWaySince = OptionalLong.empty();
                trying.release();
            }
        }
        boolean overdue = underWaySince.stream()
                .anyMatch(since -> TimeUnit.NANOSECONDS.toSeconds(nanos.getAsLong() - since) >= OVERDUE_SECONDS);
        return overdue ? Optional.of("the store has not answered for " + OVERDUE_SECONDS + " s") : trouble;
    }

    private Optional<String> probe() {
        try {
            probe.run();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
