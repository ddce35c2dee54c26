package org.pbls.engine;

/** What a {@link ThreadWorkspace} needs from the thread that it belongs to. All calls come from that thread. */
interface SafePoints {
    /** Does what is due between two moves, and may block. Returns whether the current component may go on. */
    boolean reached();

    /** Returns the share of the budget that is spent. */
    double progress();

    /** Returns the share of a larger budget that earlier runs have spent. */
    double resumedAt();

    /** Tells whether the budget will end what the thread is doing now. */
    boolean bounded();

    /** Tells whether the budget is of time or moves, so that {@link #progress} rises. */
    boolean progresses();

    /** Returns the construction, controller or local search whose code is running. */
    Seat caller();

    /** Reports that a component must be set aside. */
    void blame(Seat seat, Complaint complaint);
}
