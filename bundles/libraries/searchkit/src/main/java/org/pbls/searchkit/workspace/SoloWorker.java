package org.pbls.searchkit.workspace;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Construction;
import org.pbls.api.Improver;
import org.pbls.api.Parameters;
import org.pbls.api.Portion;
import org.pbls.api.Worker;
import org.pbls.api.Workspace;

/** The only worker of a controller that runs without the engine. Each of its shakes is one of the workspace's neighbourhoods. */
public final class SoloWorker implements Worker {
    private final SoloWorkspace workspace;
    private final Supplier<Improver> search;
    private final Construction construction;
    private final List<String> shakes;
    private final long mostMoves;
    private @Nullable Improver improver;

    /** No portion of the search is longer than so many moves, unless that is {@link Long#MAX_VALUE}. */
    public SoloWorker(
            SoloWorkspace workspace,
            Supplier<Improver> search,
            Construction construction,
            List<String> shakes,
            long mostMoves) {
        this.workspace = workspace;
        this.search = search;
        this.construction = construction;
        this.shakes = shakes;
        this.mostMoves = mostMoves;
    }

    @Override
    public int index() {
        return 0;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public Workspace workspace() {
        return workspace;
    }

    @Override
    public boolean improve() {
        if (improver == null) {
            improver = search.get();
        }
        improver.improve();
        return workspace.proceed();
    }

    @Override
    public boolean improve(Portion portion) {
        boolean fits = portion.moves() > 0 ? portion.moves() <= mostMoves : mostMoves == Long.MAX_VALUE;
        return within(
                fits ? portion : Portion.ofMoves(mostMoves).resumedAt(portion.resumedAt()),
                () -> Stretch.spend(workspace, search.get(), workspace::moves));
    }

    @Override
    public boolean construct(Portion portion) {
        return within(portion, () -> construction.build(workspace, Parameters.DEFAULTS));
    }

    @Override
    public List<String> shakes() {
        return shakes;
    }

    @Override
    public boolean shake(int shake) {
        // Any price but that of leaving an event out.
        return workspace.attempt(shake % workspace.neighbourhoods(), Integer.MAX_VALUE);
    }

    private boolean within(Portion portion, Runnable work) {
        improver = null;
        workspace.within(portion, work);
        return workspace.proceed();
    }
}
