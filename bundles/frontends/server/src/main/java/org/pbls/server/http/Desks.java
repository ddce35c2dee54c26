package org.pbls.server.http;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.RuleFault;
import org.pbls.server.Backend;
import org.pbls.server.desk.Desk;
import org.pbls.server.desk.Editor;
import org.pbls.server.desk.Sitting;
import org.pbls.server.jobs.Job;

/** Lets one request at a time work on a job's timetable, and keeps the tables of the last few jobs. Thread-safe. */
final class Desks {
    private static final int MOST_KEPT = 4;

    interface Work<T> {
        T at(Sitting sitting) throws IOException, InterruptedException;
    }

    /** All that a job's instance and its binding depend on. */
    private record Stamp(boolean ended, int swaps, int edition, List<?> ruleProviders) {}

    /** The reference is soft, as the jobs need the memory more. */
    private record Kept(Stamp stamp, SoftReference<Desk> desk) {}

    private final Backend backend;
    private final Intake intake;
    private final Turns turns = new Turns(MOST_KEPT);

    /** By job, the least recently used first. Guarded by this. */
    private final Map<Integer, Kept> kept = new LinkedHashMap<>(2 * MOST_KEPT, 1, true);

    Desks(Backend backend, Intake intake) {
        this.backend = backend;
        this.intake = intake;
    }

    /** Must not be called from within {@link Intake#heavy}. */
    <T> T at(int id, Work<T> work) throws IOException, InterruptedException {
        turns.take(id);
        try {
            Job job = backend.jobs().require(id);
            Stamp stamp = stampOf(job);
            Assignment timetable = job.best().timetable();
            return work.at(new Sitting(job, stamp.ended, timetable, deskOf(job, stamp, timetable), backend.scoring()));
        } catch (RuleFault | OutOfMemoryError e) {
            // Its timetable may be halfway through a move.
            forget(id);
            throw e;
        } finally {
            turns.release(id);
        }
    }

    /**
     * Makes an edit, and keeps the tables that it leaves.
     *
     * @param ofData whether it may build the instance anew
     */
    Figures edit(int id, boolean ofData, Function<Sitting, Editor.Done> edit) throws IOException, InterruptedException {
        return at(id, sitting -> {
            Editor.Done done = ofData ? intake.heavy(() -> edit.apply(sitting)) : edit.apply(sitting);
            keep(id, stampOf(sitting.job()), done.desk());
            return sitting.job().figures().put("done", done.text());
        });
    }

    Job rename(int id, String label) throws InterruptedException {
        turns.take(id);
        try {
            Job job = backend.jobs().require(id);
            job.rename(label);
            return job;
        } finally {
            turns.release(id);
        }
    }

    private Desk deskOf(Job job, Stamp stamp, Assignment timetable) throws IOException, InterruptedException {
        Optional<Desk> found = find(job.id(), stamp);
        if (found.isPresent()) {
            return found.get();
        }
        forget(job.id());
        Desk desk = intake.heavy(() -> Desk.ready(backend.scoring().checked(job.instance(), timetable), timetable));
        keep(job.id(), stamp, desk);
        return desk;
    }

    private synchronized Optional<Desk> find(int id, Stamp stamp) {
        return Optional.ofNullable(kept.get(id))
                .filter(found -> found.stamp.equals(stamp))
                .map(found -> found.desk.get());
    }

    private synchronized void keep(int id, Stamp stamp, Desk desk) {
        kept.put(id, new Kept(stamp, new SoftReference<>(desk)));
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
    }

    private synchronized void forget(int id) {
        kept.remove(id);
    }

    private Stamp stampOf(Job job) {
        return new Stamp(
                job.status().state().ended(),
                job.swaps(),
                job.edition(),
                backend.jobs().ruleProviders());
    }
}
