package org.pbls.server.http;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Refusal;

/** Keeps uploads, and work on whole instances, from taking the disk and the memory that the jobs need. Thread-safe. */
final class Intake {
    private static final int MOST_UPLOADS = 32;
    private static final long PATIENCE_SECONDS = 30;

    interface Heavy<T> {
        T run() throws IOException;
    }

    private final Backend backend;
    private final DiskRoom disk;

    /** Reading, explaining and exporting hold a whole instance, so few do at once and the jobs keep their memory. */
    private final Semaphore heavyWork;

    /** Uploads lie on the store's disk while they wait, and each holds a thread. */
    private final Semaphore uploads = new Semaphore(MOST_UPLOADS);

    Intake(Backend backend) {
        this.backend = backend;
        heavyWork = new Semaphore(backend.settings().filesAtOnce(), true);
        disk = new DiskRoom(backend.uploads().toFile()::getUsableSpace);
    }

    Spool spool() {
        return new Spool(backend.uploads(), disk);
    }

    Route.Handler receiving(Route.Handler handler) {
        return exchange -> {
            long length = exchange.request().getContentLengthLong();
            // It is on the disk twice for a moment.
            long needed = 2 * (length < 0 ? backend.settings().uploadBytes() : length);
            if (!uploads.tryAcquire()) {
                throw new Refusal(Refusal.Kind.BUSY, MOST_UPLOADS + " uploads are under way, which is the limit")
                        .asInput();
            }
            try {
                disk.claim(needed);
                try {
                    handler.handle(exchange);
                } finally {
                    disk.release(needed);
                }
            } finally {
                uploads.release();
            }
        };
    }

    <T> T heavy(Heavy<T> work) throws IOException, InterruptedException {
        if (heavyWork.getQueueLength() > MOST_UPLOADS || !heavyWork.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new Refusal(Refusal.Kind.BUSY, "the server is busy reading and writing other files").asInput();
        }
        try {
            return work.run();
        } finally {
            heavyWork.release();
        }
    }
}
