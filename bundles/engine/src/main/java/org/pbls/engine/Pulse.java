package org.pbls.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The few words that a search thread shares with the rest of its run from one move to the next: a call for its
 * attention, and the signs of life by which a hung component is found.
 */
final class Pulse {
    /** Thrown into a thread that was given up on, to get it out of a loop that still draws moves. */
    static final class Abandoned extends Error {
        private static final long serialVersionUID = 1L;
    }

    static final int NO_LANE = -1;

    private static final VarHandle DRAWING;

    static {
        try {
            DRAWING = MethodHandles.lookup().findVarHandle(Pulse.class, "drawing", int.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** Set by anyone to make the thread take the slow path at its next safe point; cleared by the thread. */
    volatile boolean attention = true;

    volatile boolean abandoned;

    /** Moves that the thread has made. Others read it without synchronising, and only to see whether it changes. */
    long moves;

    /** The index of the lane whose code is running. Opaque access costs no fence, yet is never optimised away. */
    @SuppressWarnings("unused")
    private int drawing = NO_LANE;

    void setDrawing(int lane) {
        DRAWING.setOpaque(this, lane);
    }

    int drawing() {
        return (int) DRAWING.getOpaque(this);
    }
}
