package org.pbls.server.jobs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Status;
import org.pbls.hosting.JobQueue;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.searchkit.Pins;

/** The queue. Jobs start in the order of their numbers, as cores come free. Only those that have not ended are in memory. */
public final class Jobs implements JobQueue {
    private static final int RECENT = 100;

    /** A job that waits for a component is tried again this often. */
    private static final long RETRY_MILLIS = 1_000;

    private static final long SUSPEND_MILLIS = 3_000;

    final Settings settings;
    final Supplier<Solver> solver;

    private final JobStore store;
    private final Consumer<String> log;
    private final NavigableMap<Integer, Job> open = new ConcurrentSkipListMap<>();
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread scheduler = new Thread(this::schedule, "pbls scheduler");
    private volatile boolean suspended;

    /** Whether a submission has failed in a way that may have left its row behind. Guarded by this. */
    private boolean inDoubt;

    /** Takes up the jobs that had not ended. None starts before {@link #begin}. */
    public Jobs(JobStore store, Supplier<Solver> solver, Settings settings, Consumer<String> log) {
        this.store = store;
        this.solver = solver;
        this.settings = settings;
        this.log = log;
        store.unfinished()
                .forEach((id, standing) -> open.put(
                        id,
                        new Job(
                                id,
                                standing.status().state() == Status.State.PAUSED
                                        ? standing
                                        : standing.in(Status.State.QUEUED, "queued"),
                                this,
                                store)));
        scheduler.setDaemon(true);
    }

    public void begin() {
        scheduler.start();
        wakeUps.release();
    }

    /** Saves and stops every running job, all at once, as each may take a second. */
    public void suspend() {
        synchronized (this) {
            if (suspended) {
                return;
            }
            suspended = true;
        }
        wakeUps.release();
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(SUSPEND_MILLIS);
        try {
            scheduler.join(RETRY_MILLIS);
            Map<Boolean, List<Job>> byRunning =
                    open.values().stream().collect(Collectors.partitioningBy(Job::holdsCores));
            List<Thread> savers = byRunning.getOrDefault(true, List.of()).stream()
                    .map(job -> started(job::suspend, "pbls saver"))
                    .toList();
            byRunning.getOrDefault(false, List.of()).forEach(Job::suspend);
            for (Thread saver : savers) {
                TimeUnit.NANOSECONDS.timedJoin(saver, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Refuses at once if there is no room, so that no upload is read in vain. */
    public void requireRoom() {
        if (suspended) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "the server is stopping").asInput();
        }
        if (open.size() >= settings.queueLength()) {
            throw new Refusal(
                            Refusal.Kind.BUSY,
                            "the queue is full: its limit is " + Text.plural(settings.queueLength(), "job"))
                    .asInput();
        }
    }

    /** Checks a request against the components and the limits. A job has one thread unless it asks for more. */
    public Request admit(Request asked) {
        Request request = solver.get()
                .resolve(asked.toBuilder().threads(asked.threads().orElse(1)).build());
        if (request.threads().orElse(1) > settings.cores()) {
            throw new InputException("threads must be at most " + settings.cores() + ", the server's limit");
        }
        if (request.budget()
                .map(Budget::time)
                .filter(time -> time.compareTo(settings.jobTime()) > 0)
                .isPresent()) {
            throw new InputException("time must be at most "
                    + Text.roughTime((double) settings.jobTime().toSeconds()) + ", the server's limit");
        }
        return request;
    }

    @Override
    public Job submit(Instance instance, Request asked) {
        Request request = admit(asked);
        Footprint.require(instance, request.threads().orElse(1), settings);
        Assignment start = request.from()
                .map(from -> validPart(instance, from))
                .orElseGet(() -> Assignment.empty(instance.events()));
        Standing standing = Standing.queued(request.toBuilder().from(null).build(), Score.of(instance, start));
        synchronized (this) {
            requireRoom();
            boolean doubtBefore = inDoubt;
            inDoubt = true;
            Job job = new Job(store.add(standing, instance, start), standing, this, store);
            open.put(job.id(), job);
            inDoubt = doubtBefore;
            wakeUps.release();
            return job;
        }
    }

    @Override
    public List<Run> recent() {
        Map<Integer, Run> jobs = new TreeMap<>(open);
        upTo(Integer.MAX_VALUE, RECENT).forEach(job -> jobs.put(job.id(), job));
        return List.copyOf(jobs.values());
    }

    @Override
    public Optional<Run> find(int id) {
        return job(id).map(Run.class::cast);
    }

    public Optional<Job> job(int id) {
        return Optional.ofNullable(open.get(id)).or(() -> store.standing(id).flatMap(standing -> jobOf(id, standing)));
    }

    /** Returns at most so many jobs, from a number downwards. */
    public List<Job> upTo(int id, int count) {
        return store.upTo(id, count).entrySet().stream()
                .flatMap(row -> jobOf(row.getKey(), row.getValue()).stream())
                .sorted(Comparator.comparing(Job::id).reversed())
                .toList();
    }

    /** Counts the jobs in a state other than the ended ones. */
    public long count(Status.State state) {
        return open.values().stream()
                .filter(job -> job.status().state() == state)
                .count();
    }

    public static InputException noSuchJob(String id) {
        return new Refusal(Refusal.Kind.NOT_FOUND, "there is no job " + id).asInput();
    }

    void changed(Job job) {
        if (job.status().state().ended()) {
            open.remove(job.id());
        }
        wakeUps.release();
    }

    void log(String line) {
        log.accept(line);
    }

    /** A row that has not ended and is not open has just ended, or is just being added. */
    private Optional<Job> jobOf(int id, Standing stored) {
        Optional<Job> live = Optional.ofNullable(open.get(id));
        if (live.isPresent()) {
            return live;
        }
        Optional<Standing> latest = stored.status().state().ended() ? Optional.of(stored) : store.standing(id);
        return latest.filter(standing -> standing.status().state().ended())
                .map(standing -> new Job(id, standing, this, store));
    }

    private void schedule() {
        while (!suspended) {
            try {
                wakeUps.tryAcquire(RETRY_MILLIS, TimeUnit.MILLISECONDS);
                wakeUps.drainPermits();
                startWhatFits();
                dropUnacknowledged();
            } catch (InterruptedException e) {
                return;
            } catch (InputException storeStillFails) {
                // The jobs and the submissions that it affects have said so.
            } catch (RuntimeException | Error e) {
                log("the queue goes on after a fault: " + e);
            }
        }
    }

    private synchronized void dropUnacknowledged() {
        if (inDoubt) {
            // Copied first, as a job leaves this map only after its row says that it has ended.
            Set<Integer> acknowledged = Set.copyOf(open.keySet());
            store.unfinished().keySet().stream()
                    .filter(id -> !acknowledged.contains(id))
                    .forEach(store::delete);
            inDoubt = false;
        }
    }

    private void startWhatFits() {
        int busy = open.values().stream()
                .filter(Job::holdsCores)
                .mapToInt(Job::threads)
                .sum();
        for (Job job : open.values()) {
            if (!job.wantsCores()) {
                continue;
            }
            // A job from when there were more cores runs alone.
            if (suspended || (busy > 0 && busy + job.threads() > settings.cores())) {
                open.values().stream().filter(Job::idle).findFirst().ifPresent(Job::giveWay);
                return;
            }
            try {
                job.start(solver);
            } catch (RuntimeException | OutOfMemoryError e) {
                log("job " + job.id() + " cannot be started: " + e);
            }
            busy += job.holdsCores() ? job.threads() : 0;
        }
    }

    /** A job's timetable never breaks a hard constraint, not even before it starts. Pins come first, as in its run. */
    private static Assignment validPart(Instance instance, Assignment from) {
        Timetable timetable = Timetable.withoutPenalty(instance);
        timetable.load(Pins.before(from, instance));
        return timetable.snapshot();
    }

    static Thread started(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
