package org.pbls.api.kit;

import org.pbls.api.Workspace;
import org.pbls.model.TimetableView;

/**
 * Lets one call of a local search end on the best timetable that it passed through. Call {@link #begin} first, {@link #update} after
 * each move that is taken, and {@link #end} last. If the call never beat its start, the workspace stays where the search ended, so
 * that a controller sees how much worse that is. Confined to the workspace's thread.
 */
public final class BestOfCall {
    private final Workspace workspace;
    private final TimetableView timetable;
    private long startCost;
    private long cost;
    private int penalty;

    /** Follows a workspace, whose mark it uses. */
    public BestOfCall(Workspace workspace) {
        this.workspace = workspace;
        timetable = workspace.timetable();
    }

    /** Begins a call. */
    public void begin() {
        startCost = timetable.cost();
        cost = startCost;
        penalty = timetable.penalty();
    }

    /** Looks at the timetable after a move, and returns whether it is a new best. */
    public boolean update() {
        if (timetable.cost() >= cost) {
            return false;
        }
        cost = timetable.cost();
        penalty = timetable.penalty();
        workspace.mark();
        return true;
    }

    /** Returns the penalty of the best timetable of this call. */
    public int penalty() {
        return penalty;
    }

    /** Ends a call, leaving its result in the workspace. */
    public void end() {
        if (cost < startCost && cost < timetable.cost()) {
            workspace.revert();
        }
    }
}
