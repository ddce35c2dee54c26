package org.pbls.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.pbls.model.Move;

/** A {@link Neighbourhood} at work on one search thread. It may keep state, and is never shared. */
@ConsumerType
@FunctionalInterface
public interface MoveSource {
    /** For an instance that a neighbourhood has no moves for. {@link Workspace#pick} then spends no draws on it. */
    MoveSource IDLE = move -> false;

    /**
     * Describes one move. This is called millions of times a second, so it should not allocate.
     *
     * @param move an empty buffer to fill
     * @return false if this draw found no move
     */
    boolean propose(Move move);
}
