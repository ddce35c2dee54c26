package org.pbls.server.http;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.RuleFault;
import org.pbls.server.Backend;
import org.pbls.server.desk.Desk;
import org.pbls.server.desk.Editor;
import org.pbls.server.desk.Sitting;
import org.pbls.server.jobs.Job;
import org.pbls.server.jobs.Refusal;

/**
 * Lets one request at a time work on a job's timetable, and keeps the tables of the last few jobs. A job always has the same one of
 * a few seats, so that seat's lock keeps its edits apart, and their number bounds the memory. Thread-safe.
 */
final class Desks {
    private static final int SEATS = 4;
    private static final long PATIENCE_SECONDS = 60;

    interface Work<T> {
        T at(Sitting sitting) throws IOException;
    }

    /** All that a job's instance and its binding depend on. */
    private record Stamp(int job, boolean ended, int swaps, int edition, List<?> ruleProviders) {}

    private static final class Seat {
        final Lock lock = new ReentrantLock(true);

        @Nullable
        Stamp stamp;

        /** Soft, as the jobs need the memory more. */
        SoftReference<@Nullable Desk> desk = new SoftReference<>(null);

        void keep(Desk kept, Stamp when) {
            desk = new SoftReference<>(kept);
            stamp = when;
        }
    }

    private final Backend backend;
    private final Intake intake;
    private final List<Seat> seats = Stream.generate(Seat::new).limit(SEATS).toList();

    Desks(Backend backend, Intake intake) {
        this.backend = backend;
        this.intake = intake;
    }

    /** Must not be called from within {@link Intake#heavy}. */
    <T> T at(int id, Work<T> work) throws IOException, InterruptedException {
        Seat seat = take(id);
        try {
            Job job = backend.jobs().require(id);
            Stamp stamp = stampOf(job);
            Assignment timetable = job.best().timetable();
            return work.at(
                    new Sitting(job, stamp.ended, timetable, deskOf(job, stamp, timetable, seat), backend.scoring()));
        } catch (RuleFault e) {
            seat.desk.clear();
            throw e;
        } finally {
            seat.lock.unlock();
        }
    }

    /** Makes an edit, and keeps the tables that it leaves. */
    Figures edit(int id, Work<Editor.Done> edit) throws IOException, InterruptedException {
        return at(id, sitting -> {
            Editor.Done done = edit.at(sitting);
            seatOf(id).keep(done.desk(), stampOf(sitting.job()));
            return sitting.job().figures().put("done", done.text());
        });
    }

    Job rename(int id, String label) throws InterruptedException {
        Seat seat = take(id);
        try {
            Job job = backend.jobs().require(id);
            job.rename(label);
            return job;
        } finally {
            seat.lock.unlock();
        }
    }

    private Desk deskOf(Job job, Stamp stamp, Assignment timetable, Seat seat)
            throws IOException, InterruptedException {
        Desk desk = seat.desk.get();
        if (desk == null || !stamp.equals(seat.stamp)) {
            seat.desk.clear();
            desk = intake.heavy(() -> new Desk(backend.scoring().checked(job.instance(), timetable)));
            seat.keep(desk, stamp);
        }
        return desk;
    }

    private Stamp stampOf(Job job) {
        return new Stamp(
                job.id(),
                job.status().state().ended(),
                job.swaps(),
                job.edition(),
                backend.jobs().ruleProviders());
    }

    private Seat seatOf(int id) {
        return seats.get(id % SEATS);
    }

    private Seat take(int id) throws InterruptedException {
        Seat seat = seatOf(id);
        if (!seat.lock.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new Refusal(Refusal.Kind.BUSY, "the server is busy with another timetable").asInput();
        }
        return seat;
    }
}
