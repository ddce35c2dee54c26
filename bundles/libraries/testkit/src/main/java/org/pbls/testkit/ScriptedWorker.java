package org.pbls.testkit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.pbls.api.Portion;
import org.pbls.api.Strategy;
import org.pbls.api.Worker;
import org.pbls.api.Workspace;
import org.pbls.model.Timetable;

/**
 * A worker whose local search and shakes give the penalties that a test dictates, so that a controller's choices can be
 * read from the penalties at which it starts them.
 */
public final class ScriptedWorker implements Worker {
    /** The moves that it may make, which only a test counts. */
    public static final int BUDGET = 1_000_000;

    private final Timetable timetable = Penalties.adjustable(200);
    private final PlainWorkspace workspace;
    private final int index;
    private final int threads;
    private final Deque<Integer> shakeResults = new ArrayDeque<>();
    private final List<String> log = new ArrayList<>();
    private List<String> shakes = List.of("a", "b", "c");
    private IntUnaryOperator search = penalty -> penalty;
    private boolean finishes = true;

    /** Creates one of a run's workers, holding a timetable with the given penalty. */
    public ScriptedWorker(int index, int threads, int penalty) {
        this.index = index;
        this.threads = threads;
        Penalties.set(timetable, penalty);
        workspace = new PlainWorkspace(timetable, BUDGET);
    }

    /** Sets the names of the shakes. */
    public void setShakes(String... names) {
        shakes = List.of(names);
    }

    /** Queues the penalties that the next shakes give. */
    public void shakeTo(Integer... penalties) {
        shakeResults.addAll(List.of(penalties));
    }

    /** Sets the penalty that the local search reaches from each start, and whether it says that it finished. */
    public void setSearch(IntUnaryOperator result, boolean finished) {
        search = result;
        finishes = finished;
    }

    /** Runs one iteration, and returns what it did: steps such as {@code shake a 100} and {@code improve 120}. */
    public List<String> run(Strategy strategy) {
        log.clear();
        strategy.iterate(this);
        return List.copyOf(log);
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public Workspace workspace() {
        return workspace;
    }

    @Override
    public boolean improve() {
        log.add("improve " + timetable.penalty());
        Penalties.set(timetable, search.applyAsInt(timetable.penalty()));
        return finishes;
    }

    @Override
    public boolean improve(Portion portion) {
        log.add("portion " + portion.share() + " from " + portion.resumedAt());
        return improve();
    }

    @Override
    public boolean construct(Portion portion) {
        log.add("construct");
        return finishes;
    }

    @Override
    public List<String> shakes() {
        return shakes;
    }

    @Override
    public boolean shake(int shake) {
        log.add("shake " + shakes.get(shake) + " " + timetable.penalty());
        Penalties.set(timetable, shakeResults.remove());
        return true;
    }
}
