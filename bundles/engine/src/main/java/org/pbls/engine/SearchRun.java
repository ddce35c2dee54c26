package org.pbls.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.CpuUse;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.RunEvent.Kind;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.Status.State;
import org.pbls.api.solver.Swap;
import org.pbls.api.solver.TracePoint;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;

/**
 * One run: its state, its live cast, and a supervising thread that watches the search threads and ends the run.
 *
 * <p>The lock is this object. No component's code is ever called while it is held.
 */
final class SearchRun implements Run {
    static final String BUDGET_SPENT = "budget spent";

    private static final String OUT_OF_MEMORY = "out of memory; give it more, as in JAVA_OPTS=-Xmx8g";

    /** How long anyone waits for the search threads to answer, in milliseconds. */
    private static final int PATIENCE = 1_000;

    private static final int PATIENT_TICKS = PATIENCE / Watchdog.TICK_MILLIS;

    final Meter meter;
    final CpuMeter cpu;
    final Incumbent incumbent;
    final Statistics statistics = new Statistics();

    private final int id;
    private final RuleChanges ruleChanges;

    private final Request request;
    private final Assignment start;
    private final LineUps lineUps;
    private final Casting casting;
    private final Journal journal;
    private final Consumer<Run> onClose;
    private final List<Watchdog> watchdogs = new ArrayList<>();
    private final CountDownLatch over = new CountDownLatch(1);

    private volatile Problem problem;
    private volatile Cast cast;
    private volatile boolean paused;
    private volatile boolean held;
    private volatile boolean ending;
    private LineUp lineUp;
    private State outcome = State.DONE;
    private String reason = BUDGET_SPENT;
    private boolean failedByRule;
    private int streams;
    private int ticksWaiting;
    private int ticksEnding;

    /** Whether the local search has been away for longer than an update takes, so that another may stand in. */
    private boolean anySearch;

    SearchRun(int id, Outset outset, Request asked, Registry registry, Consumer<Run> onClose) {
        Preset preset = Preset.named(asked.preset());
        this.id = id;
        problem = outset.problem();
        start = outset.start();
        ruleChanges = new RuleChanges(this, new RuleBook(registry));
        this.onClose = onClose;
        request = preset.complete(asked);
        lineUps = new LineUps(registry);
        lineUp = lineUps.of(request, preset.lineUp());
        casting = new Casting(registry, preset.lineUp());
        meter = new Meter(request.budget().orElse(Budget.ENDLESS));
        cpu = new CpuMeter(meter);
        incumbent = new Incumbent(outset, meter);
        journal = new Journal(meter, incumbent);
        cast = Cast.empty(EngineSettings.of(lineUp));
    }

    synchronized void start() {
        for (int index = 0; index < request.threads().orElse(1); index++) {
            watchdogs.add(newThread(index, true));
        }
        cast = casting.cast(lineUp, problem, true, false);
        statistics.setActive(cast);
        if (!cast.complete()) {
            journal.log(Kind.WAIT, Journal.waitingFor(cast));
        }
        wakeThreads();
        Thread supervisor = new Thread(this::supervise, "pbls-run-" + id);
        supervisor.setDaemon(true);
        supervisor.start();
    }

    private Watchdog newThread(int index, boolean constructing) {
        return new Watchdog(new SearchThread(this, index, streams++, constructing, cast.settings()));
    }

    private synchronized void supervise() {
        try {
            watchdogs.forEach(watchdog -> watchdog.thread.start());
            while (!await(this::allExited, Watchdog.TICK_MILLIS) && ticksEnding < PATIENT_TICKS) {
                tick();
            }
        } catch (Throwable e) {
            fail(e);
        } finally {
            finish();
        }
    }

    private void tick() {
        if (meter.timeIsUp()) {
            end(BUDGET_SPENT);
        }
        ticksEnding += ending ? 1 : 0;
        ticksWaiting = cast.search() == null ? ticksWaiting + 1 : 0;
        if (ticksWaiting == PATIENT_TICKS) {
            anySearch = true;
            recast();
        }
        double hangSeconds = hangSeconds();
        for (int index = 0; index < watchdogs.size(); index++) {
            SearchThread thread = watchdogs.get(index).thread;
            watchdogs.get(index).hungRule(problem, hangSeconds).ifPresent(this::fail);
            Watchdog.Hang hang = watchdogs.get(index).tick(hangSeconds);
            if (hang != null) {
                thread.abandon();
                watchdogs.set(index, newThread(index, thread.constructing()));
                casting.dropController();
                setAside(hang.seat(), new Complaint(hang.complaint()));
                watchdogs.get(index).thread.start();
            }
        }
    }

    private void finish() {
        ending = true;
        meter.setRunning(false);
        for (Watchdog watchdog : watchdogs) {
            watchdog.stuckRule(problem).ifPresent(this::fail);
            Seat stuck = watchdog.thread.exited() || failedByRule ? null : watchdog.thread.suspect(false);
            if (stuck != null) {
                String complaint = " had not returned when the run ended" + watchdog.thread.position();
                journal.log(Kind.FAULT, Journal.describe(stuck.provider) + complaint);
            }
            watchdog.thread.abandon();
        }
        incumbent.seal();
        watchdogs.clear();
        casting.release();
        cast = Cast.empty(cast.settings());
        over.countDown();
        notifyAll();
    }

    double hangSeconds() {
        return cast.settings().hangSecondsFor(problem.instance());
    }

    private boolean allExited() {
        return watchdogs.stream().allMatch(watchdog -> watchdog.thread.exited());
    }

    private boolean constructing() {
        return watchdogs.stream().anyMatch(watchdog -> watchdog.thread.constructing());
    }

    /** Follows the bundles: binds the rules again if one has been replaced, and recasts. */
    void refresh() {
        ruleChanges.followBundles();
        recast();
    }

    synchronized void adopt(RuleChanges.Rescored next) {
        if (!ending) {
            Problem old = problem;
            Score before = incumbent.solution().score();
            problem = next.problem();
            incumbent.rebase(problem.instance(), next.best());
            // What the components have learnt is of the old costs.
            casting.release();
            journal.logChange(old, problem, before);
        }
    }

    synchronized void logFault(String text) {
        journal.log(Kind.FAULT, text);
    }

    /** Resolves the line-up anew. The threads are disturbed only if that changes something. */
    synchronized void recast() {
        if (watchdogs.isEmpty()) {
            return;
        }
        Cast next = casting.cast(lineUp, problem, constructing(), anySearch);
        if (next.search() != null && next.search().provider.name.equals(lineUp.search())) {
            anySearch = false;
        }
        if (!next.equals(cast)) {
            journal.logChange(cast, next);
            statistics.setActive(next);
            cast = next;
            wakeThreads();
        }
    }

    /** Recasts, and waits a bounded time until the threads have let go of what is no longer in the cast. */
    synchronized void recastAndWait() {
        recast();
        await(() -> watchdogs.stream().allMatch(watchdog -> watchdog.thread.holdsOnly(cast)), PATIENCE);
    }

    synchronized void setAside(Seat seat, Complaint complaint) {
        if (!failedByRule && casting.setAside(seat.provider)) {
            journal.log(Kind.FAULT, Journal.describe(seat.provider) + " was set aside: it " + complaint.text());
        }
        recast();
        if (!cast.complete() && complaint.cause() == Complaint.Cause.MEMORY) {
            // No other component is likely to fare better, so waiting for one would be waiting for ever.
            end(State.FAILED, OUT_OF_MEMORY);
        }
    }

    void end(String why) {
        end(State.DONE, why);
    }

    void fail(Throwable cause) {
        Complaint complaint = Complaint.of(cause);
        switch (complaint.cause()) {
            case RULE -> failByRule(complaint.text());
            case MEMORY -> end(State.FAILED, OUT_OF_MEMORY);
            case COMPONENT -> end(State.FAILED, "the solver " + complaint.text());
        }
    }

    /** A rule cannot be set aside: the result would be that of another problem. It fails even a run that is just ending. */
    synchronized void failByRule(String why) {
        if (!failedByRule && over.getCount() > 0) {
            failedByRule = true;
            journal.log(Kind.FAULT, why);
            end(State.FAILED, why);
            outcome = State.FAILED;
            reason = why;
        }
    }

    private synchronized void end(State state, String why) {
        if (!ending) {
            outcome = state;
            reason = why;
            ending = true;
            wakeThreads();
        }
    }

    private void wakeThreads() {
        meter.setRunning(!paused() && cast.complete() && over.getCount() > 0);
        watchdogs.forEach(watchdog -> watchdog.thread.pulse.attention = true);
        notifyAll();
    }

    synchronized void threadsChanged() {
        notifyAll();
    }

    /** Holds a search thread while the run is paused or waiting, but no longer than the cast that it saw lasts. */
    synchronized void awaitChange(Cast seen) {
        notifyAll();
        await(() -> ending || !cast.equals(seen) || (!paused() && seen.complete()), PATIENCE);
        // A component's stray interrupt would otherwise turn this wait into a spin.
        Thread.interrupted();
    }

    /** Waits on the lock, which must be held. An interrupt does not cut the wait short, but is kept. */
    private boolean await(BooleanSupplier condition, long millis) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        boolean interrupted = false;
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }

    /** Returns what a new thread starts from: the best so far, or before there is one the pins and what was given. */
    Assignment startingPoint() {
        return incumbent.cost() < Long.MAX_VALUE ? incumbent.timetable() : start;
    }

    Cast cast() {
        return cast;
    }

    Problem problem() {
        return problem;
    }

    /** Tells whether the threads are to rest, for a user or while the rules change. */
    boolean paused() {
        return paused || held;
    }

    synchronized void hold(boolean on) {
        held = on;
        wakeThreads();
        await(() -> !on || allResting(), PATIENCE);
    }

    private boolean allResting() {
        return watchdogs.stream().allMatch(watchdog -> watchdog.thread.resting());
    }

    boolean ending() {
        return ending;
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public Instance instance() {
        return problem.instance();
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public synchronized Status status() {
        State state = State.RUNNING;
        String detail = constructing() ? "constructing" : "improving";
        if (over.getCount() == 0) {
            state = outcome;
            detail = reason;
        } else if (paused) {
            state = State.PAUSED;
            detail = "paused";
        } else if (!cast.complete()) {
            state = State.WAITING;
            detail = Journal.waitingFor(cast);
        }
        return new Status(
                state,
                detail,
                best().score(),
                meter.seconds(),
                meter.moves(),
                meter.iterations(),
                meter.progress(),
                lineUp);
    }

    @Override
    public Solution best() {
        return incumbent.solution();
    }

    @Override
    public List<NeighbourhoodStats> neighbourhoodStats() {
        return statistics.rows();
    }

    @Override
    public synchronized List<RunEvent> events() {
        return journal.events();
    }

    @Override
    public List<TracePoint> trace() {
        return incumbent.trace();
    }

    @Override
    public CpuUse cpuUse() {
        return cpu.use();
    }

    @Override
    public boolean await(Duration timeout) throws InterruptedException {
        return over.await(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    }

    @Override
    public void swap(Swap swap) {
        ruleChanges.swap(swap);
    }

    synchronized void swap(Swap swap, RuleChanges.@Nullable Rescored otherRules) {
        if (ending) {
            throw new InputException("run " + id + " has ended");
        }
        lineUp = lineUps.swapped(lineUp, swap);
        if (otherRules != null) {
            adopt(otherRules);
        }
        casting.pardon(swap.search());
        casting.pardon(swap.controller());
        swap.add().forEach(casting::pardon);
        swap.settings().keySet().forEach(key -> casting.pardon(key.substring(0, key.indexOf('.'))));
        swap.settings().keySet().stream()
                .sorted()
                .forEach(key -> journal.log(
                        Kind.SWAP, "set " + key + "=" + lineUp.settings().get(key)));
        recastAndWait();
    }

    @Override
    public synchronized void pause() {
        paused = true;
        wakeThreads();
        await(this::allResting, PATIENCE);
    }

    @Override
    public synchronized void resume() {
        paused = false;
        wakeThreads();
    }

    @Override
    public synchronized void cancel() {
        end(State.CANCELLED, "cancelled");
        await(() -> over.getCount() == 0, 3 * PATIENCE);
    }

    @Override
    public void close() {
        cancel();
        onClose.accept(this);
    }
}
