package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.TracePoint;
import org.pbls.io.json.RunFigures;
import org.pbls.server.jobs.Job;
import org.pbls.server.jobs.Refusal;

/** Progress as server-sent events. Each stream holds one of Jetty's threads, so their number is limited. Thread-safe. */
final class EventStreams {
    private static final Duration TICK = Duration.ofMillis(500);

    private final int limit;
    private final Semaphore free;
    private volatile boolean closed;

    EventStreams(int limit) {
        this.limit = limit;
        free = new Semaphore(limit);
    }

    int open() {
        return limit - free.availablePermits();
    }

    void close() {
        closed = true;
    }

    /** Sends {@code progress} whenever the job changes, and {@code end} once it has ended. */
    void follow(Job job, Exchange exchange) throws IOException, InterruptedException {
        if (!free.tryAcquire()) {
            throw new Refusal(Refusal.Kind.BUSY, "there are " + limit + " open event streams, which is the limit")
                    .asInput();
        }
        try {
            exchange.response().setContentType("text/event-stream");
            // Asks nginx not to hold the events back.
            exchange.response().setHeader("X-Accel-Buffering", "no");
            send(job, exchange.response().getOutputStream());
        } catch (IOException clientHasGone) {
            // That is how most streams end.
        } finally {
            free.release();
        }
    }

    private void send(Job job, OutputStream out) throws IOException, InterruptedException {
        Optional<Status> sent = Optional.empty();
        List<TracePoint> sentTrace = List.of();
        while (!closed) {
            Status status = job.status();
            // A comment shows whether the client is still there.
            String message = ":\n\n";
            if (!sent.equals(Optional.of(status))) {
                List<TracePoint> trace = job.trace();
                boolean same = sent.isPresent() && trace.equals(sentTrace);
                String data = job.figures()
                        .putAll(Api.detailsOf(job))
                        .put(
                                "trace",
                                same ? null : trace.stream().map(RunFigures::of).toList())
                        .toJson();
                message = "event: " + (status.state().ended() ? "end" : "progress") + "\ndata: " + data + "\n\n";
                sent = Optional.of(status);
                sentTrace = trace;
            }
            out.write(message.getBytes(UTF_8));
            out.flush();
            // A job that is over but has not ended is being saved for the next start.
            if (status.state().ended()
                    || (job.await(TICK) && !job.status().state().ended())) {
                return;
            }
        }
    }
}
