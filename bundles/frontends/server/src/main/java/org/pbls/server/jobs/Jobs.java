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
import org.pbls.io.json.Figures;
import org.pbls.io.rules.Scoring;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Timetable;
import org.pbls.searchkit.Pins;
import org.pbls.server.store.Part;

/** The queue. Jobs start in the order of their numbers, as cores come free. Only those that have not ended are in memory. */
public final class Jobs implements JobQueue {
    private static final int RECENT = 100;

    /** A job that waits for a component is tried again this often. */
    private static final long RETRY_MILLIS = 1_000;

    private static final long SUSPEND_MILLIS = 3_000;

    private static final int NO_DOUBT = Integer.MAX_VALUE;

    final Settings settings;
    final Supplier<Solver> solver;
    final Scoring scoring;

    private final Supplier<List<?>> ruleProviders;
    private final JobStore store;
    private final Consumer<String> log;
    private final NavigableMap<Integer, Job> open = new ConcurrentSkipListMap<>();
    private final Semaphore wakeUps = new Semaphore(0);
    private final ServiceThread scheduler;
    private final StoreWatch storeWatch;
    private volatile boolean suspended;

    /** A submission that failed may have left a job behind, with a number above this. Guarded by this. */
    private int doubtAbove = NO_DOUBT;

    /** Takes up the jobs that had not ended. None starts before {@link #begin}. */
    public Jobs(
            JobStore store,
            Supplier<Solver> solver,
            Supplier<List<?>> ruleProviders,
            Settings settings,
            Consumer<String> log) {
        this.store = store;
        this.solver = solver;
        this.scoring = new Scoring(solver);
        this.ruleProviders = ruleProviders;
        this.settings = settings;
        this.log = log;
        store.unfinishedAbove(0)
                .forEach((id, standing) -> open.put(
                        id,
                        new Job(
                                id,
                                standing.status().state() == Status.State.PAUSED
                                        ? standing
                                        : standing.in(Status.State.QUEUED, "queued"),
                                this,
                                store)));
        scheduler = new ServiceThread("the scheduler", this::schedule, log);
        storeWatch = new StoreWatch(store::probe, System::nanoTime);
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
            scheduler.awaitEnd(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            Map<Boolean, List<Job>> byRunning =
                    open.values().stream().collect(Collectors.partitioningBy(Job::holdsCores));
            List<ServiceThread> savers = byRunning.getOrDefault(true, List.of()).stream()
                    .map(this::saver)
                    .toList();
            byRunning.getOrDefault(false, List.of()).forEach(Job::suspend);
            for (ServiceThread saver : savers) {
                saver.awaitEnd(deadline - System.nanoTime());
            }
            open.values().stream()
                    .filter(Job::holdsCores)
                    .forEach(job -> log("job " + job.id() + " was not saved in time, and goes on from its last save"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Says why jobs cannot be taken, run or saved now, if that is so. */
    public Optional<String> trouble() {
        try {
            requireNotSuspended();
            solver.get().presets();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        return scheduler
                .trouble()
                .or(storeWatch::trouble)
                .or(() -> open.values().stream()
                        .flatMap(job -> job.trouble().stream())
                        .findFirst());
    }

    /** Refuses at once if there is no room, so that no upload is read in vain. */
    public void requireRoom() {
        requireNotSuspended();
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
    public Job submit(Instance given, Request asked) {
        return submit(given, asked, 0, Map.of());
    }

    /**
     * Queues a job with some documents to keep.
     *
     * @param parent the job that it is a revision of, or 0
     */
    public Job submit(Instance given, Request asked, int parent, Map<Part, Figures> documents) {
        Request request = admit(asked);
        Instance instance = scoring.bound(given);
        Footprint.require(instance, request.threads().orElse(1), settings);
        Assignment start = request.from()
                .map(from -> validPart(instance, from))
                .orElseGet(() -> Assignment.empty(instance.events()));
        Standing standing = Standing.queued(request, scoring.score(instance, start), parent);
        synchronized (this) {
            requireRoom();
            int doubtBefore = doubtAbove;
            doubtAbove = Math.min(doubtAbove, store.lastNumber());
            Job job = new Job(store.add(standing, instance, start, documents), standing, this, store);
            job.remember(documents.getOrDefault(Part.INPUT, new Figures()));
            open.put(job.id(), job);
            doubtAbove = doubtBefore;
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

    public Job require(int id) {
        return job(id).orElseThrow(() -> noSuchJob(String.valueOf(id)));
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

    /** Its answer changes whenever a rule's bundle comes, goes or is updated. */
    public List<?> ruleProviders() {
        return ruleProviders.get();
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

    private void requireNotSuspended() {
        if (suspended) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "the server is stopping").asInput();
        }
    }

    private ServiceThread saver(Job job) {
        ServiceThread.Round save = () -> {
            job.suspend();
            return false;
        };
        return new ServiceThread("the saver of job " + job.id(), save, log).start();
    }

    /** One round of the scheduler. */
    private boolean schedule() throws InterruptedException {
        wakeUps.tryAcquire(RETRY_MILLIS, TimeUnit.MILLISECONDS);
        wakeUps.drainPermits();
        // A job that ran out of memory just as it ended has not told us.
        open.values().stream()
                .filter(job -> job.status().state().ended() && !job.holdsCores())
                .forEach(Job::announce);
        startWhatFits();
        try {
            dropUnacknowledged();
        } catch (InputException storeStillFails) {
            // The submissions that it affects have said so.
        }
        return !suspended;
    }

    private synchronized void dropUnacknowledged() {
        if (doubtAbove != NO_DOUBT) {
            // Copied first, as a job leaves this map only after its row says that it has ended.
            Set<Integer> acknowledged = Set.copyOf(open.keySet());
            store.unfinishedAbove(doubtAbove).keySet().stream()
                    .filter(id -> !acknowledged.contains(id))
                    .forEach(store::delete);
            doubtAbove = NO_DOUBT;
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
            } catch (InputException storeFails) {
                // Its end could not be saved. It is tried again, and holds up no other.
            }
            busy += job.holdsCores() ? job.threads() : 0;
        }
    }

    /** A job's timetable breaks no hard constraint but required rules, not even before it starts. Pins come first, as in its run. */
    static Assignment validPart(Instance instance, Assignment from) {
        Timetable timetable = Timetable.withoutPenalty(instance);
        timetable.load(Pins.before(from, instance));
        return timetable.snapshot();
    }
}
