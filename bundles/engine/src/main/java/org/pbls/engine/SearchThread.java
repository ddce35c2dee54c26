package org.pbls.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Construction;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Portion;
import org.pbls.api.Worker;
import org.pbls.model.Instance;
import org.pbls.model.RuleFault;
import org.pbls.model.Timetable;
import org.pbls.model.TimetableView;
import org.pbls.model.Use;
import org.pbls.searchkit.Pins;
import org.pbls.searchkit.workspace.Frames;
import org.pbls.searchkit.workspace.Stretch;

/**
 * One search thread of a run. It builds a timetable and then calls the controller, iteration after iteration.
 *
 * <p>When the cast changes, safe points say no until the components have returned to the loop here. The thread then
 * lets go of the old ones and opens the new. After a fault it also starts on a new timetable from the run's best, as an
 * error such as a stack overflow may have struck in the middle of a move.
 */
final class SearchThread implements Worker, SafePoints {
    final Pulse pulse = new Pulse();

    private final SearchRun run;
    private final int index;
    private final RandomGenerator random;
    private final Thread thread = new Thread(this::work);

    /** The only cast whose components this thread may hold. */
    private volatile Cast cast;

    /** The construction, controller or local search whose code is running. */
    private volatile @Nullable Seat inside;

    private volatile @Nullable ThreadWorkspace workspace;
    private volatile @Nullable Courier courier;
    private volatile boolean constructing;
    private volatile boolean parked;
    private volatile boolean exited;

    private @Nullable Improver improver;

    /** Whether the improver asked about the neighbourhoods as it opened, and so cannot go on with others. */
    private boolean improverKnowsLanes;

    private long reportedMoves;
    private long reportedNanos;

    private boolean spent;
    private boolean faulted;
    private boolean iterated;

    /** Whether a swap has brought another search or other rules, for which the run resumes nothing. */
    private boolean begunAnew;

    SearchThread(SearchRun run, int index, int stream, boolean constructing, EngineSettings settings) {
        this.run = run;
        this.index = index;
        this.constructing = constructing;
        random = new SeededRandom(run.request().seed(), stream);
        cast = Cast.empty(settings);
        thread.setName("pbls-run-" + run.id() + "-search-" + index);
        thread.setDaemon(true);
        // Otherwise inherited from whoever started the run, which would keep that class loader alive.
        thread.setContextClassLoader(SearchThread.class.getClassLoader());
    }

    void start() {
        thread.start();
    }

    private void work() {
        try {
            run.cpu.begin();
            newWorkspace(run.instance());
            while (takeUpCast()) {
                if (constructing) {
                    construct();
                } else {
                    iterate();
                }
            }
            report();
            run.cpu.end();
        } catch (Throwable e) {
            if (!pulse.abandoned) {
                run.fail(e);
                offerBest(true);
            }
        } finally {
            letGo();
            workspace = null;
            courier = null;
            exited = true;
            run.threadsChanged();
        }
    }

    /** Returns once this thread has the latest cast open, or with false if it is to stop. */
    private boolean takeUpCast() {
        while (!spent && !run.ending() && !pulse.abandoned) {
            if (faulted) {
                faulted = false;
                report();
                letGo();
                newWorkspace(run.instance());
            }
            Cast next = run.cast();
            if (next.equals(cast) && next.complete()) {
                if (workspace().proceed()) {
                    return true;
                }
            } else if (next.complete()) {
                open(next);
            } else {
                report();
                letGo();
                park(next);
            }
        }
        return false;
    }

    private void newWorkspace(Instance instance) {
        Timetable timetable = new Timetable(instance);
        timetable.load(run.startingPoint());
        ThreadWorkspace fresh = new ThreadWorkspace(
                timetable, random, pulse, this, run.request().target());
        fresh.moveLimit = workspace == null ? 0 : workspace.moveLimit;
        workspace = fresh;
        courier = new Courier(fresh, run.incumbent);
        pulse.attention = true;
    }

    private void open(Cast next) {
        report();
        Cast old = cast;
        // Announce first and look again, or an unbind in between would take this thread to have let go already.
        cast = next;
        if (!next.equals(run.cast())) {
            cast = old;
            run.threadsChanged();
            return;
        }
        Instance instance = Objects.requireNonNull(next.problem()).instance();
        if (!instance.equals(workspace().timetable().instance())) {
            improver = null;
            begunAnew |= iterated;
            newWorkspace(instance);
        }
        workspace().setAsserting(next.settings().asserting());
        if (!constructing) {
            boolean otherSearch = next.search() != old.search();
            if (otherSearch) {
                improver = null;
                begunAnew |= iterated;
                workspace().resetAbsencePrices();
            }
            boolean stranded = otherSearch && workspace().timetable().unplaced() > 0;
            if (iterated && (stranded || next.controller() != old.controller())) {
                workspace().load(run.incumbent.timetable());
            }
            openLanes(next, otherSearch);
            if (next.controller() != old.controller()) {
                workspace().lanes.dropControllersWeights();
            }
        }
        run.threadsChanged();
    }

    private void openLanes(Cast next, boolean otherSearch) {
        Lanes lanes = workspace().lanes;
        List<String> before = lanes.names();
        lanes.open(next, run.statistics);
        boolean outdated =
                improver != null && improverKnowsLanes && !lanes.names().equals(before);
        if (outdated) {
            improver = null;
        }
        if (outdated || otherSearch) {
            lanes.dropSearchsWeights();
        }
    }

    private void letGo() {
        improver = null;
        if (workspace != null) {
            workspace.closeLanes();
        }
        cast = Cast.empty(cast.settings());
    }

    private void construct() {
        Seat seat = Objects.requireNonNull(cast.construction());
        if (workspace().timetable().unplaced() > 0) {
            call(seat, () -> build(seat));
        }
        report();
        if (!faulted && run.cast().construction() == seat) {
            workspace().load(workspace().best.toAssignment());
            constructing = false;
            letGo();
            run.recast();
        }
    }

    private void iterate() {
        Seat seat = Objects.requireNonNull(cast.controller());
        if (!run.meter.claimIteration()) {
            spent = true;
            return;
        }
        iterated = true;
        long before = pulse.moves;
        call(seat, () -> seat.strategy().iterate(this));
        // An iteration always costs a move, so that a budget of moves ends even if nothing is ever drawn.
        pulse.moves = Math.max(pulse.moves, before + 1);
    }

    @Override
    public boolean improve() {
        if (!workspace().proceed()) {
            return false;
        }
        Seat seat = Objects.requireNonNull(cast.search());
        call(seat, () -> {
            if (improver == null) {
                workspace().lanesSeen = false;
                improver = open(seat);
                improverKnowsLanes = workspace().lanesSeen;
            }
            improver.improve();
        });
        return workspace().proceed();
    }

    @Override
    public boolean improve(Portion portion) {
        return within(portion, Cast::search, seat -> Stretch.spend(workspace(), open(seat), () -> pulse.moves));
    }

    @Override
    public boolean construct(Portion portion) {
        Objects.requireNonNull(cast.controller()).callsConstruction = true;
        run.recast();
        return within(portion, Cast::construction, seat -> {
            TimetableView timetable = workspace().timetable();
            workspace().load(Pins.before(timetable.snapshot(), timetable.instance()));
            if (timetable.unplaced() > 0) {
                build(seat);
            }
        });
    }

    /** The usual improver is dropped, as the prices and weights that it has set are. */
    private boolean within(Portion portion, Function<Cast, @Nullable Seat> role, Consumer<Seat> work) {
        Objects.requireNonNull(portion, "the portion is null");
        if (workspace().proceed()) {
            Seat seat = Objects.requireNonNull(role.apply(cast));
            improver = null;
            workspace().begin(portion);
            call(seat, () -> work.accept(seat));
            workspace().endPortion(faulted);
        }
        return workspace().proceed();
    }

    private Improver open(Seat search) {
        return Objects.requireNonNull(
                ((LocalSearch) search.provider.service).open(workspace(), search.parameters()), "open returned null");
    }

    private void build(Seat construction) {
        ((Construction) construction.provider.service).build(workspace(), construction.parameters());
    }

    /** Runs a component's code, and lays whatever goes wrong at its door. */
    private void call(Seat seat, Runnable code) {
        Seat caller = inside;
        inside = seat;
        try {
            code.run();
        } catch (Throwable e) {
            blame(seat, e);
        }
        inside = caller;
    }

    @Override
    public boolean reached() {
        if (mayGoOn()) {
            pulse.attention = false;
        }
        report(run.paused() || !mayGoOn());
        while (mayGoOn() && (run.paused() || !cast.complete())) {
            park(cast);
        }
        if (mayGoOn() && hasMovesLeft()) {
            return true;
        }
        // Stays set until the loop is reached, so that the watchdog sees a component that will not return.
        pulse.attention = true;
        return false;
    }

    private boolean mayGoOn() {
        Cast latest = run.cast();
        if (!latest.equals(cast) && canGoOnUnder(latest)) {
            cast = latest;
            run.threadsChanged();
        }
        return latest.equals(cast) && !faulted && !spent && !pulse.abandoned && !run.ending();
    }

    /** The first construction holds none of the other components, and they hold no construction between its calls. */
    private boolean canGoOnUnder(Cast latest) {
        if (inside == null) {
            return false;
        }
        return constructing
                ? inside == latest.construction()
                : inside != cast.construction() && latest.equals(cast.withConstruction(latest.construction()));
    }

    private boolean hasMovesLeft() {
        while (!spent && pulse.moves >= workspace().moveLimit) {
            long lot = run.meter.claimMoves();
            workspace().moveLimit += lot;
            spent = lot == 0;
        }
        return !spent;
    }

    private void park(Cast seen) {
        parked = true;
        run.awaitChange(seen);
        parked = false;
    }

    private void report() {
        report(true);
    }

    private void report(boolean urgent) {
        if (pulse.abandoned) {
            return;
        }
        run.meter.addMoves(pulse.moves - reportedMoves);
        reportedMoves = pulse.moves;
        long nanos = run.meter.nanos();
        workspace().lanes.report(run.statistics, nanos - reportedNanos);
        reportedNanos = nanos;
        offerBest(urgent || workspace().best.cost() <= run.request().target());
        if (courier != null && courier.deliveredCost() <= run.request().target()) {
            run.end("target reached");
        } else if (run.meter.timeIsUp()) {
            run.end(SearchRun.BUDGET_SPENT);
        }
    }

    private void offerBest(boolean urgent) {
        try {
            if (courier != null) {
                courier.deliver(urgent);
            }
        } catch (RuleFault | Use.Refusal e) {
            run.fail(e);
        }
    }

    private void blame(Seat seat, Throwable thrown) {
        if (thrown instanceof AssertionError error && cast.settings().asserting() && Frames.inModel(error)) {
            // Assert mode has caught a fault of our own, which no component is to blame for.
            run.fail(error);
        } else {
            blame(seat, Complaint.of(thrown));
        }
    }

    @Override
    public void blame(Seat seat, Complaint complaint) {
        faulted = true;
        pulse.attention = true;
        if (!pulse.abandoned) {
            if (complaint.cause() == Complaint.Cause.RULE) {
                run.failByRule(complaint.text());
            }
            report();
            run.setAside(seat, complaint);
        }
    }

    @Override
    public Seat caller() {
        return Objects.requireNonNull(inside);
    }

    @Override
    public double progress() {
        return run.meter.progressInTimeOrMoves(pulse.moves - reportedMoves);
    }

    @Override
    public double resumedAt() {
        return begunAnew ? 0 : run.request().resumedAt();
    }

    @Override
    public boolean bounded() {
        return constructing ? progresses() : run.meter.bounded();
    }

    @Override
    public boolean progresses() {
        return run.meter.limitsTimeOrMoves();
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public int threads() {
        return run.request().threads().orElse(1);
    }

    @Override
    public ThreadWorkspace workspace() {
        return Objects.requireNonNull(workspace);
    }

    @Override
    public List<String> shakes() {
        return workspace().lanes.shakeNames();
    }

    @Override
    public boolean shake(int shake) {
        return workspace().shake(shake);
    }

    // The rest is for other threads.

    boolean constructing() {
        return constructing;
    }

    boolean exited() {
        return exited;
    }

    boolean resting() {
        return parked || exited;
    }

    /** Tells whether the thread holds no component that is not in the given cast. */
    boolean holdsOnly(Cast latest) {
        Cast held = cast;
        return exited || held.equals(latest) || (held.seats().isEmpty() && (parked || workspace == null));
    }

    /**
     * Returns the component that is keeping the thread from a safe point, or null if none is running.
     *
     * @param drawing whether moves are still being drawn, which clears the neighbourhoods
     */
    @Nullable
    Seat suspect(boolean drawing) {
        ThreadWorkspace current = workspace;
        Seat lane = drawing || current == null ? null : current.lanes.seatAt(pulse.drawing());
        return parked ? null : lane == null ? inside : lane;
    }

    StackTraceElement[] frames() {
        return thread.getStackTrace();
    }

    String position() {
        return Frames.where(frames());
    }

    /** Gives the thread up, keeping its best. Java cannot stop it, but nothing that it does reaches the run any more. */
    void abandon() {
        Courier current = courier;
        if (current != null) {
            current.salvage();
        }
        pulse.abandoned = true;
        pulse.attention = true;
        thread.interrupt();
    }
}
