package org.pbls.searchkit.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.pbls.api.Improver;
import org.pbls.api.Portion;
import org.pbls.api.Workspace;
import org.pbls.model.Timetable;

/** One {@link Portion} of a budget while it is being spent, with the best timetable that it has seen. Confined to one thread. */
public final class Stretch {
    /** A share may be of time, which costs too much to read at each move. */
    private static final int MOVES_BETWEEN_LOOKS = 64;

    private final Portion portion;
    private final Timetable timetable;
    private final long firstMove;
    private final DoubleSupplier runProgress;
    private final double firstProgress;
    private final boolean bounded;
    private final Checkpoint best;

    /** It is like a run of its own, so its component shares nothing with other threads or calls. */
    private final Map<Class<?>, Object> shared = new HashMap<>();

    /**
     * Begins now.
     *
     * @param moves the thread's count of moves
     * @param runBounded whether the run's progress moves at all
     */
    public Stretch(Portion portion, Timetable timetable, long moves, DoubleSupplier runProgress, boolean runBounded) {
        this.portion = portion;
        this.timetable = timetable;
        this.runProgress = runProgress;
        firstMove = moves;
        firstProgress = runProgress.getAsDouble();
        bounded = portion.moves() > 0 || runBounded;
        best = new Checkpoint(timetable);
    }

    /** Calls an improver until a workspace's portion is spent, or once if that has no end. */
    public static void spend(Workspace workspace, Improver improver, LongSupplier moves) {
        do {
            long before = moves.getAsLong();
            improver.improve();
            // A call always costs a move, so that a portion ends even if nothing is ever drawn.
            workspace.countMoves(moves.getAsLong() == before ? 1 : 0);
        } while (workspace.bounded() && workspace.proceed());
    }

    public boolean bounded() {
        return bounded;
    }

    public double resumedAt() {
        return portion.resumedAt();
    }

    /** If the run is to end before the portion does, this reaches 1 then, so that a search can still finish its cooling. */
    public double progress(long moves) {
        double spent = runProgress.getAsDouble() - firstProgress;
        double left = 1 - firstProgress;
        double ofMoves = portion.moves() > 0 ? (double) (moves - firstMove) / (double) portion.moves() : 0;
        double ofRun = left <= 0 ? 1 : spent / (portion.moves() > 0 ? left : Math.min(left, portion.share()));
        return Math.min(1, Math.max(ofMoves, ofRun));
    }

    /** Returns the count of moves at which to ask again; no more than the present one if the portion is spent. */
    public long nextLook(long moves) {
        if (portion.moves() > 0) {
            return firstMove + Math.min(portion.moves(), Long.MAX_VALUE - firstMove);
        }
        return progress(moves) < 1 ? moves + MOVES_BETWEEN_LOOKS : 0;
    }

    /** Looks at the timetable after a change. */
    public void noteChange() {
        if (timetable.cost() < best.cost()) {
            best.save(timetable);
        }
    }

    /** Leaves the best timetable in place, at the usual prices. */
    public void end() {
        if (best.cost() < timetable.cost()) {
            best.restore(timetable);
        }
        timetable.resetAbsencePrices();
    }

    public <T> T shared(Class<T> type, Supplier<T> factory) {
        if (!shared.containsKey(type)) {
            shared.put(type, factory.get());
        }
        return type.cast(Objects.requireNonNull(shared.get(type)));
    }
}
