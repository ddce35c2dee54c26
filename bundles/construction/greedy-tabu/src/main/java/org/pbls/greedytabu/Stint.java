package org.pbls.greedytabu;

import org.pbls.api.Workspace;

/** A stretch of search that ends after so many moves, or at a point of the run's budget, whichever comes first. */
final class Stint {
    private final Workspace workspace;
    private final long length;
    private final double start;
    private final double end;
    private long moves;

    Stint(Workspace workspace, long length, double end) {
        this.workspace = workspace;
        this.length = length;
        this.end = end;
        start = workspace.progress();
    }

    /** Counts a move, and returns how far the stint has come: 1 or more once it is over. */
    double advance() {
        workspace.countMoves(1);
        double spent = end > start ? (workspace.progress() - start) / (end - start) : 1;
        return workspace.proceed() ? Math.max(spent, (double) ++moves / (double) length) : 1;
    }
}
