package org.pbls.server.http;

import java.util.function.LongSupplier;
import org.pbls.server.jobs.Refusal;

/** Shares out the store's disk among uploads and answers, so that running jobs can still save. Thread-safe. */
final class DiskRoom {
    static final long RESERVE_BYTES = 64L << 20;

    private final LongSupplier usableBytes;
    private long claimed;

    DiskRoom(LongSupplier usableBytes) {
        this.usableBytes = usableBytes;
    }

    /** Sets room aside for bytes that are yet to be written, or refuses. */
    synchronized void claim(long bytes) {
        if (usableBytes.getAsLong() - claimed - bytes < RESERVE_BYTES) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "the server's disk is nearly full, or its data folder is gone")
                    .asInput();
        }
        claimed += bytes;
    }

    synchronized void release(long bytes) {
        claimed -= bytes;
    }
}
