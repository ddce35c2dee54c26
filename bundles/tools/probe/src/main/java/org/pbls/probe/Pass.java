package org.pbls.probe;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pbls.model.Assignment;
import org.pbls.model.MalformedMoveException;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.searchkit.workspace.SoloWorkspace;

/** The workspace of one pass. It counts what becomes of the moves, and can write them down. */
final class Pass extends SoloWorkspace {
    long empty;
    long infeasible;
    long accepted;
    long malformed;
    long costly;

    @Nullable
    String firstMalformed;

    /** Counts the safe points that said yes, for the watching thread. */
    volatile long signsOfLife;

    volatile boolean stopped;

    private final @Nullable List<String> record;
    private long deadline;
    private boolean timed;
    private int asked;

    /** With a list to write to, the pass is in assert mode. */
    Pass(Timetable timetable, long seed, long budget, @Nullable List<String> record) {
        super(timetable, new SplittableRandom(seed), budget);
        this.record = record;
        timetable.setAsserting(record != null);
    }

    boolean checking() {
        return record != null;
    }

    /** Lets the pass go on for so long from now, at most. */
    void limit(Duration time) {
        deadline = System.nanoTime() + time.toNanos();
        timed = true;
        stopped = false;
    }

    @Override
    public boolean proceed() {
        // Looking at the clock for each move would distort the speed.
        if (record != null || ++asked % 64 == 0) {
            stopped |= timed && System.nanoTime() - deadline > 0;
            if (!stopped && super.proceed()) {
                signsOfLife = moves() + 1;
            }
        }
        return !stopped && super.proceed();
    }

    @Override
    public boolean attempt(Move move, double allowance) {
        try {
            return super.attempt(move, allowance);
        } catch (MalformedMoveException e) {
            noteMalformed(e);
            return false;
        }
    }

    @Override
    public void load(Assignment assignment) {
        super.load(assignment);
        note("loading a timetable of cost " + timetable().cost());
    }

    @Override
    protected void decided(Move move, double price, boolean taken) {
        empty += move.size() == 0 ? 1 : 0;
        infeasible += move.size() > 0 && Double.isInfinite(price) ? 1 : 0;
        accepted += taken ? 1 : 0;
        if (record != null) {
            costly += timetable().penalty() + timetable().brokenRules() > 0 ? 1 : 0;
            note(move.size() == 0 ? "no move" : move + (taken ? ", taken" : ", refused"));
        }
    }

    private void noteMalformed(MalformedMoveException fault) {
        if (malformed++ == 0) {
            firstMalformed = "move " + moves() + " is malformed: " + fault.getMessage();
        }
        note("malformed");
    }

    private void note(String step) {
        // What a component does once the clock has stopped it depends on when that was.
        if (record != null && !stopped) {
            record.add(step);
        }
    }
}
