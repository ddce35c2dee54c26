package org.pbls.server.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.CpuUse;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.Status.State;
import org.pbls.api.solver.Swap;
import org.pbls.api.solver.TracePoint;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.io.memory.TooLarge;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.server.store.Part;

/**
 * A durable run. What it shows is what it last saved, at most a second ago, so a timetable that anyone has seen outlives
 * a crash. Reading takes no lock; changes hold this object's. Thread-safe.
 */
public final class Job implements Run {
    private static final Duration FIRST_LOOK = Duration.ofMillis(200);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

    /** Spent time and statistics are saved this often, if nothing else has changed. */
    private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long PATIENT_NANOS = TimeUnit.MINUTES.toNanos(1);

    private static final long FIRST_BACK_OFF_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long LAST_BACK_OFF_NANOS = TimeUnit.MINUTES.toNanos(10);

    private final int id;
    private final Jobs jobs;
    private final JobStore store;
    private final AtomicInteger swaps = new AtomicInteger();
    private final CountDownLatch over = new CountDownLatch(1);

    private volatile Standing standing;
    private volatile @Nullable Stint stint;
    private volatile @Nullable Figures input;

    /** Null unless there is a stint; all else is then in the store. */
    private volatile Stint.@Nullable Snapshot snapshot;

    /** Why we ended the stint, if we did: the state and detail that the job takes. */
    private Optional<UnaryOperator<Standing>> verdict = Optional.empty();

    private volatile @Nullable ServiceThread follower;
    private long savedAt;

    /** The stint's instance, from when its rules are swapped until the store has them. */
    private Optional<Instance> unsavedRules = Optional.empty();

    private volatile boolean unsaved;
    private volatile long inStateSince = System.nanoTime();

    /** How long it stands aside after a start that lacked memory, as each try may fill the heap; else 0. */
    private volatile long backOffNanos;

    private volatile boolean ranOutOfMemory;

    /** What provided the rules when one kept it from starting. It is not tried with these again, as a hang holds up the queue. */
    private volatile Optional<List<?>> faultyProviders = Optional.empty();

    Job(int id, Standing standing, Jobs jobs, JobStore store) {
        this.id = id;
        this.standing = standing;
        this.jobs = jobs;
        this.store = store;
        if (standing.status().state().ended()) {
            over.countDown();
        }
    }

    /** Returns the keys of {@code solve --json}, and those that only a job has. */
    public Figures figures() {
        Standing now = standing;
        return RunFigures.of(now.request(), now.status())
                .put("id", id)
                .put("label", now.request().label())
                .put("progress", now.status().progress())
                .put("created", now.created().toString())
                .put("parent", now.parent() == 0 ? null : now.parent())
                .put("edition", now.edition());
    }

    /** Returns how many times it has been changed by hand. */
    public int edition() {
        return standing.edition();
    }

    /** Returns how many swaps this object has taken. Until the job ends, nothing else changes its instance. */
    public int swaps() {
        return swaps.get();
    }

    /** Returns the notes and findings on its upload. They are read once, as a running job's status must not wait for the store. */
    public Figures input() {
        Figures known = input;
        if (known == null) {
            known = document(Part.INPUT).orElseGet(Figures::new);
            input = known;
        }
        return known;
    }

    void remember(Figures known) {
        input = known;
    }

    /** An instance, and a timetable for it. */
    public record Plan(Instance instance, Assignment timetable) {}

    /** Returns both as they were at one moment, though the job may be being edited. */
    public Plan plan() {
        Plan plan = new Plan(instance(), best().timetable());
        Job latest = standing.status().state().ended() ? jobs.require(id) : this;
        return latest.edition() == edition() ? plan : latest.plan();
    }

    public Optional<Figures> document(Part part) {
        return store.document(id, part);
    }

    /**
     * Stores an edit of a job that has ended. Each request has its own object for such a job, so the caller keeps others out.
     *
     * @param changed its instance, if that has changed
     */
    public synchronized void amend(Optional<Instance> changed, Solution edited, Figures journal) {
        Standing next = standing.edited(edited.score());
        store.saveEdit(id, next, edited.timetable(), journal, changed);
        standing = next;
    }

    /** The caller keeps edits out meanwhile. */
    public synchronized void rename(String label) {
        Standing next = standing.named(label);
        if (unsaved) {
            // Its score may not be stored without its timetable.
            throw new Refusal(
                            Refusal.Kind.UNAVAILABLE,
                            "job " + id + " is " + standing.status().detail())
                    .asInput();
        }
        store.save(id, next);
        standing = next;
    }

    /** Returns the cores that it holds, or would. */
    int threads() {
        return standing.request().threads().orElse(1);
    }

    boolean holdsCores() {
        return stint != null;
    }

    /** Says why the heap keeps it from starting, or what it finds is not being saved, if that is so. */
    Optional<String> trouble() {
        return unsaved || ranOutOfMemory
                ? Optional.of("job " + id + " is " + standing.status().detail())
                : Optional.ofNullable(follower).flatMap(ServiceThread::trouble);
    }

    boolean wantsCores() {
        State state = standing.status().state();
        return stint == null
                && !state.ended()
                && state != State.PAUSED
                && System.nanoTime() - inStateSince >= backOffNanos
                && faultyProviders
                        .filter(faulty -> faulty.equals(jobs.ruleProviders()))
                        .isEmpty();
    }

    /** Tells whether it holds cores that it has no use for. A bundle's update takes a moment, so a short wait is none. */
    boolean idle() {
        State state = standing.status().state();
        return stint != null
                && !unsaved
                && (state == State.PAUSED
                        || (state == State.WAITING && System.nanoTime() - inStateSince > PATIENT_NANOS));
    }

    /** Ends an idle stint. The job is paused, and goes on from its saved timetable when it is resumed. */
    synchronized void giveWay() {
        Stint current = stint;
        if (current != null && idle()) {
            String detail = standing.status().state() == State.PAUSED
                    ? "paused"
                    : "paused after " + standing.status().detail();
            end(current, now -> now.in(State.PAUSED, detail));
        }
    }

    /** Starts a stint, with a thread that follows it. The job may fail or wait instead. */
    synchronized void start(Supplier<Solver> solver) {
        if (!wantsCores() || over.getCount() == 0) {
            return;
        }
        Optional<Budget> left = standing.budgetLeft();
        List<?> providers = jobs.ruleProviders();
        faultyProviders = Optional.empty();
        ranOutOfMemory = false;
        try {
            if (left.isEmpty()) {
                settle(standing.in(State.DONE, "budget spent"));
                return;
            }
            input();
            begin(Stint.start(id, standing, left.get(), store, solver.get(), jobs.settings));
            backOffNanos = 0;
        } catch (OutOfMemoryError e) {
            backOff("memory ran out; if that lasts, whoever runs the server can give it a larger heap");
            ranOutOfMemory = true;
        } catch (InputException e) {
            if (TooLarge.caused(e)) {
                backOff(String.valueOf(e.getMessage()));
            } else {
                waitAs(String.valueOf(e.getMessage()));
            }
        } catch (Stint.FaultyRule e) {
            faultyProviders = Optional.of(providers);
            waitAs(e.getMessage() + "; deploy a mended bundle, or remove the rule with swap");
        } catch (RuntimeException | Error e) {
            settle(standing.in(State.FAILED, "it could not be started: " + e));
        }
    }

    private void backOff(String why) {
        boolean news = backOffNanos == 0;
        inStateSince = System.nanoTime();
        backOffNanos = news ? FIRST_BACK_OFF_NANOS : Math.min(2 * backOffNanos, LAST_BACK_OFF_NANOS);
        waitAs(why);
        if (news) {
            jobs.log("job " + id + " is " + standing.status().detail());
        }
    }

    private void waitAs(String why) {
        standing = standing.in(State.WAITING, "waiting, as it cannot start: " + why);
    }

    /** There is never a stint without a thread that follows it. */
    private void begin(Stint started) {
        try {
            Standing running = standing.in(State.RUNNING, "starting");
            follower = new ServiceThread("the follower of job " + id, () -> follow(started), jobs::log).start();
            verdict = Optional.empty();
            stint = started;
            standing = running;
        } finally {
            if (stint == null) {
                started.run().close();
            }
        }
    }

    /** Saves and ends the stint, but not the job. */
    synchronized void suspend() {
        Stint current = stint;
        if (current != null) {
            State state = standing.status().state() == State.PAUSED ? State.PAUSED : State.QUEUED;
            end(current, now -> now.in(state, Text.lowerCase(state)));
        }
        over.countDown();
    }

    /** Looks at the stint once more, and tells whether it goes on. */
    private boolean follow(Stint own) throws InterruptedException {
        if (own.run().await(snapshot == null ? FIRST_LOOK : LOOK_EVERY) && unsaved) {
            // The result stays in memory until the store takes it.
            Thread.sleep(LOOK_EVERY.toMillis());
        }
        if (own.seconds() > jobs.settings.jobTime().toMillis() / 1000.0 + 1) {
            end(own, now -> now.in(State.DONE, "the server's limit on a job's time"));
        }
        look(own, false);
        return own.equals(stint);
    }

    private synchronized void end(Stint own, UnaryOperator<Standing> outcome) {
        if (own.equals(stint)) {
            verdict = verdict.or(() -> Optional.of(outcome));
            own.run().cancel();
            look(own, true);
        }
    }

    /** Saves how the stint stands, and only then shows it. If the store fails, it is shown with a warning. */
    private synchronized void look(Stint own, boolean force) {
        if (!own.equals(stint)) {
            return;
        }
        Stint.Snapshot seen = own.snapshot();
        boolean ended = seen.standing().status().state().ended();
        // Nobody cancelled the job if only its run was: the engine has been stopped.
        Standing now = seen.standing().status().state() == State.CANCELLED
                ? verdict.orElse(lost -> lost.in(State.QUEUED, "queued")).apply(seen.standing())
                : seen.standing();
        now = now.named(standing.request().label());
        boolean changed = !now.status().best().equals(standing.status().best())
                || now.status().state() != standing.status().state();
        if (force || ended || changed || unsaved || System.nanoTime() - savedAt > SAVE_NANOS) {
            now = save(now, seen, ended);
        }
        if (now.status().state() != standing.status().state()) {
            inStateSince = System.nanoTime();
        }
        snapshot = new Stint.Snapshot(now, seen.timetable(), seen.history());
        standing = now;
        if (ended && !unsaved) {
            own.run().close();
            stint = null;
            snapshot = null;
            announce();
        }
    }

    private Standing save(Standing now, Stint.Snapshot seen, boolean ended) {
        try {
            store.save(id, now, seen.timetable(), seen.history(), unsavedRules);
            unsavedRules = Optional.empty();
            savedAt = System.nanoTime();
            unsaved = false;
            return now;
        } catch (InputException e) {
            boolean news = !unsaved;
            unsaved = true;
            if (news) {
                jobs.log("job " + id + " is not saved: " + e.getMessage());
            }
            return now.in(ended ? State.WAITING : now.status().state(), "not saved: " + e.getMessage());
        }
    }

    /** Changes a job that has no stint. */
    private void settle(Standing next) {
        store.save(id, next);
        show(next);
    }

    private void show(Standing next) {
        standing = next;
        faultyProviders = Optional.empty();
        backOffNanos = 0;
        ranOutOfMemory = false;
        announce();
    }

    void announce() {
        if (standing.status().state().ended()) {
            over.countDown();
        }
        jobs.changed(this);
    }

    private void requireSaved() {
        if (unsaved) {
            throw new Refusal(
                            Refusal.Kind.UNAVAILABLE,
                            "the change is made, but " + standing.status().detail())
                    .asInput();
        }
    }

    private void requireNotEnded() {
        if (standing.status().state().ended()) {
            throw new Refusal(Refusal.Kind.CONFLICT, "job " + id + " has ended").asInput();
        }
        if (over.getCount() == 0) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "the server is stopping").asInput();
        }
    }

    /** A running job never asks the store, where a read waits for the commits before it. */
    private History history() {
        Stint.Snapshot now = snapshot;
        if (now != null) {
            return now.history();
        }
        Stint current = stint;
        return current == null ? store.history(id) : current.earlier();
    }

    @Override
    public int id() {
        return id;
    }

    /** It is unbound if a rule is missing or fails, so that the timetable can still be had, and the rule removed. */
    @Override
    public Instance instance() {
        Stint current = stint;
        Instance instance = current == null ? store.instance(id) : current.run().instance();
        try {
            return jobs.scoring.bound(instance);
        } catch (InputException toldToWhoeverScores) {
            return instance;
        }
    }

    @Override
    public Request request() {
        return standing.request();
    }

    @Override
    public Status status() {
        return standing.status();
    }

    @Override
    public Solution best() {
        Stint.Snapshot now = snapshot;
        if (now != null) {
            return new Solution(now.timetable(), now.standing().status().best());
        }
        synchronized (this) {
            return new Solution(store.timetable(id), standing.status().best());
        }
    }

    @Override
    public List<NeighbourhoodStats> neighbourhoodStats() {
        return history().statistics();
    }

    @Override
    public List<RunEvent> events() {
        return history().events();
    }

    @Override
    public List<TracePoint> trace() {
        return history().trace();
    }

    /** It is not stored, so it is that of the present stint alone. */
    @Override
    public CpuUse cpuUse() {
        Stint current = stint;
        return current == null ? CpuUse.NONE : current.run().cpuUse();
    }

    @Override
    public boolean await(Duration timeout) throws InterruptedException {
        return over.await(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    }

    @Override
    public synchronized void swap(Swap swap) {
        requireNotEnded();
        Stint current = stint;
        if (current == null) {
            swapStored(swap, jobs.solver.get());
            swaps.incrementAndGet();
        } else {
            Run run = current.run();
            run.swap(swap);
            swaps.incrementAndGet();
            unsavedRules = swap.changesRules() ? Optional.of(run.instance()) : unsavedRules;
            look(current, true);
            requireSaved();
        }
    }

    private void swapStored(Swap swap, Solver solver) {
        Status status = standing.status();
        Standing next = standing.with(solver.swapped(status.lineUp(), swap), status.best());
        if (swap.changesRules()) {

            Instance instance = solver.bind(swap.appliedTo(store.instance(id)));
            Footprint.require(instance, threads(), jobs.settings);
            Stint.Snapshot job = StoredRules.rescored(
                    new Stint.Snapshot(next, store.timetable(id), store.history(id)), instance, solver);
            store.save(id, job.standing(), job.timetable(), job.history(), Optional.of(instance));
            show(job.standing());
        } else {
            settle(next);
        }
    }

    @Override
    public void pause() {
        hold(Run::pause, State.PAUSED);
    }

    @Override
    public void resume() {
        hold(Run::resume, State.QUEUED);
    }

    private synchronized void hold(Consumer<Run> action, State withoutStint) {
        requireNotEnded();
        Stint current = stint;
        if (current == null) {
            settle(standing.in(withoutStint, Text.lowerCase(withoutStint)));
        } else {
            action.accept(current.run());
            look(current, true);
            requireSaved();
        }
    }

    @Override
    public synchronized void cancel() {
        Stint current = stint;
        if (standing.status().state().ended()) {
            return;
        }
        requireNotEnded();
        if (current == null) {
            settle(standing.in(State.CANCELLED, "cancelled"));
        } else {
            end(current, now -> now.in(State.CANCELLED, "cancelled"));
            requireSaved();
        }
    }

    /** Deletes the job. */
    @Override
    public synchronized void close() {
        cancel();
        store.delete(id);
    }
}
