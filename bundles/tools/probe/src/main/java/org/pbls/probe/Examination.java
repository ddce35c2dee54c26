package org.pbls.probe;

import static org.pbls.model.TimetableView.NONE;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.RuleFault;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
import org.pbls.searchkit.workspace.Frames;

/** The three passes of one probe. They run on one thread, while another watches. */
final class Examination {
    private static final long CHECKED_MOVES = 20_000;

    /** Assert mode is slow on a large instance, so a checked pass may end before its moves are made. */
    private static final Duration CHECKING = Duration.ofSeconds(3);

    private final Exercise exercise;
    private final Supplier<Instance> binder;
    private final long seed;
    private final List<String> faults = new CopyOnWriteArrayList<>();

    private volatile @Nullable Pass first;
    private volatile @Nullable Pass current;
    private final AtomicInteger passes = new AtomicInteger();
    private volatile boolean stopped;
    private boolean repeatable;
    private double bytesPerMove;
    private double movesPerSecond;

    Examination(Exercise exercise, Supplier<Instance> binder, long seed) {
        this.exercise = exercise;
        this.binder = binder;
        this.seed = seed;
    }

    Findings run(Duration measuring) {
        try {
            Instance instance = binder.get();
            List<String> once = check(instance);
            List<String> again = check(instance);
            repeatable = compare(once, again);
            if (!measuring.isZero()) {
                measure(instance, measuring);
            }
        } catch (Use.Refusal e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        } catch (RuntimeException | Error e) {
            faults.add(when() + complaintOf(e));
        }
        return findings();
    }

    Findings hung(String where) {
        String rule = exercise.rule();
        faults.add(when()
                + (rule == null ? "it hung, or went on without proceed() allowing it" : "the rule " + rule + " hung")
                + where);
        return findings();
    }

    private String complaintOf(Throwable thrown) {
        if (thrown instanceof RuleFault) {
            return String.valueOf(thrown.getMessage());
        }
        // The model's tables hold a rule's earlier answers, so a mismatch is an answer that has changed.
        return exercise.rule() != null && thrown instanceof AssertionError
                ? "the rule " + exercise.rule() + " gave an unrepeatable cost: " + thrown.getMessage()
                : "it " + Frames.describe(thrown);
    }

    private String when() {
        Pass pass = current;
        return pass == null ? "before any move " : "at move " + (pass.moves() + 1) + " ";
    }

    /** Returns a number that changes as long as the component reaches safe points, and is 0 before it is called. */
    long signsOfLife() {
        Pass pass = current;
        return pass == null ? 0 : (long) passes.get() << 48 | pass.signsOfLife;
    }

    void stop() {
        stopped = true;
        Pass pass = current;
        if (pass != null) {
            pass.stopped = true;
        }
    }

    private List<String> check(Instance instance) {
        List<String> record = new ArrayList<>();
        Pass pass = begin(instance, CHECKED_MOVES, record);
        first = first == null ? pass : first;
        pass.limit(CHECKING);
        work(pass, exercise.opener().apply(pass));
        return record;
    }

    private boolean compare(List<String> once, List<String> again) {
        int common = Math.min(once.size(), again.size());
        for (int step = 0; step < common; step++) {
            if (!once.get(step).equals(again.get(step))) {
                faults.add("it depends on more than its seed: step " + (step + 1) + " was " + once.get(step)
                        + ", and in a second pass " + again.get(step));
                return false;
            }
        }
        return true;
    }

    private void measure(Instance instance, Duration time) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Pass pass = begin(instance, Long.MAX_VALUE, null);
        Runnable piece = exercise.opener().apply(pass);
        pass.limit(time); // to warm up
        work(pass, piece);
        long moves = pass.moves();
        long nanos = System.nanoTime();
        long bytes = threads.getCurrentThreadAllocatedBytes();
        pass.limit(time);
        work(pass, piece);
        double made = (double) Math.max(1, pass.moves() - moves);
        bytesPerMove = (double) (threads.getCurrentThreadAllocatedBytes() - bytes) / made;
        movesPerSecond = made / ((double) (System.nanoTime() - nanos) / 1e9);
    }

    private void work(Pass pass, Runnable piece) {
        while (!stopped && pass.proceed()) {
            long before = pass.moves();
            piece.run();
            pass.countMoves(pass.moves() == before ? 1 : 0);
        }
    }

    private Pass begin(Instance instance, long budget, @Nullable List<String> record) {
        current = null;
        Timetable timetable = new Timetable(instance);
        if (!exercise.fromEmpty()) {
            fill(timetable);
        }
        Pass pass = new Pass(timetable, seed, budget, record);
        passes.incrementAndGet();
        current = pass;
        return pass;
    }

    /** Places events at random, but never the first: a component must cope with one that is left out. */
    private void fill(Timetable timetable) {
        Instance instance = timetable.instance();
        RandomGenerator random = new SplittableRandom(seed);
        Move move = new Move();
        for (int event = 1; event < instance.events(); event++) {
            int start = random.nextInt(instance.slots());
            for (int i = 0; i < instance.slots() && timetable.slotOf(event) == NONE; i++) {
                timetable.apply(move.clear().toSlot(event, (start + i) % instance.slots()));
            }
        }
    }

    private Findings findings() {
        Pass pass = first;
        if (pass == null) {
            return new Findings(faults, 0, 0, 0, 0, 0, 0, false, 0, 0);
        }
        List<String> all = new ArrayList<>(faults);
        if (pass.firstMalformed != null) {
            all.add(0, pass.firstMalformed);
        }
        return new Findings(
                all,
                pass.moves(),
                pass.empty,
                pass.infeasible,
                pass.accepted,
                pass.malformed,
                pass.costly,
                repeatable,
                bytesPerMove,
                movesPerSecond);
    }
}
