package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StoreWatchTest {
    @Test
    void aProbeThatHangsIsTroubleOnceItIsOverdue() {
        AtomicLong nanos = new AtomicLong();
        Semaphore begun = new Semaphore(0);
        Semaphore disk = new Semaphore(0);
        StoreWatch watch = new StoreWatch(
                () -> {
                    begun.release();
                    disk.acquireUninterruptibly();
                },
                nanos::get);
        CompletableFuture<Optional<String>> first = CompletableFuture.supplyAsync(watch::trouble);
        begun.acquireUninterruptibly();

        assertThat(watch.trouble()).isEmpty();
        nanos.set(TimeUnit.MINUTES.toNanos(1));
        assertThat(watch.trouble()).contains("the store has not answered for 40 s");
        disk.release();
        assertThat(first.join()).isEmpty();
    }
}
