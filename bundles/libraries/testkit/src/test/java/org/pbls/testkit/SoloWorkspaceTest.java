package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.MoveSource;
import org.pbls.api.Portion;
import org.pbls.api.Worker;
import org.pbls.model.Timetable;
import org.pbls.searchkit.workspace.SoloWorker;

/** The workspace of probes and tests weighs neighbourhoods as the engine does. */
class SoloWorkspaceTest {
    private final PlainWorkspace workspace = new PlainWorkspace(
            new Timetable(RandomInstances.roomy(1).instance()),
            100,
            (timetable, random, parameters) -> MoveSource.IDLE,
            PlainWorkspace.randomMoves());

    @Test
    void anIdleNeighbourhoodIsNeverPicked() {
        assertThat(workspace.weight(0)).isZero();
        workspace.setWeight(0, 5);

        assertThat(IntStream.generate(workspace::pick).limit(100)).containsOnly(1);
    }

    @Test
    void aPortionsWeightsEndWithIt() {
        Worker worker = new SoloWorker(
                workspace,
                () -> () -> workspace.setWeight(1, 2 * workspace.weight(1)),
                (unused, parameters) -> {},
                List.of(),
                Long.MAX_VALUE);
        workspace.setWeight(1, 3);

        worker.improve(Portion.ofMoves(2));

        assertThat(workspace.weight(1)).isEqualTo(3);
    }
}
