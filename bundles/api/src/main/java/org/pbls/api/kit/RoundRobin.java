package org.pbls.api.kit;

import org.pbls.api.Workspace;

/** Takes a workspace's neighbourhoods in turn. */
public final class RoundRobin {
    private final Workspace workspace;
    private int last = -1;

    /** Starts at the first neighbourhood. */
    public RoundRobin(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Returns the index of the next neighbourhood. */
    public int next() {
        last = last + 1 < workspace.neighbourhoods() ? last + 1 : 0;
        return last;
    }
}
