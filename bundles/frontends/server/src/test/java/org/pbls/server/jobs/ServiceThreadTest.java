package org.pbls.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ServiceThreadTest {
    @Test
    @Timeout(60)
    void itOutlivesAFaultAndAnotherWhileLoggingThatAndSaysSoMeanwhile() throws InterruptedException {
        List<String> log = new CopyOnWriteArrayList<>();
        AtomicInteger rounds = new AtomicInteger();
        Semaphore retrying = new Semaphore(0);
        Semaphore mended = new Semaphore(0);
        ServiceThread thread = new ServiceThread(
                "the scheduler",
                () -> {
                    if (rounds.incrementAndGet() == 1) {
                        throw new OutOfMemoryError("first");
                    }
                    retrying.release();
                    mended.acquire();
                    return false;
                },
                line -> {
                    if (rounds.get() == 1) {
                        throw new OutOfMemoryError("second");
                    }
                    log.add(line);
                });
        assertThat(thread.trouble()).contains("the scheduler is not running");

        thread.start();
        retrying.acquire();
        assertThat(thread.trouble()).contains("the scheduler fails with OutOfMemoryError");
        mended.release();
        thread.awaitEnd(TimeUnit.MINUTES.toNanos(1));

        assertThat(thread.trouble()).isEmpty();
        assertThat(log).containsExactly("the scheduler failed, and tries again: java.lang.OutOfMemoryError: first");
    }
}
