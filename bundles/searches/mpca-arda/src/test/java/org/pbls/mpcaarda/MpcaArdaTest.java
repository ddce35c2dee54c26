package org.pbls.mpcaarda;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class MpcaArdaTest {
    private static final Neighbourhood NOTHING = (timetable, random, parameters) -> move -> false;

    @Test
    void ardasThresholdDecidesOnBothTheTrialAndTheScatteringOfMpcasIteration() {
        PlainWorkspace workspace = new PlainWorkspace(RandomInstances.roomy(1), 100, NOTHING, NOTHING);
        Parameters parameters = Proposals.parameters(
                "iterations", "3", "scatter", "2", "idle", "2", "stall", "2", "raises", "2", "settle", "0.34");

        new MpcaArda().open(workspace, parameters).improve();

        // Three iterations of a trial and two scattering moves. EV rises after every two, and the last one settles.
        assertThat(workspace.draws())
                .map(PlainWorkspace.Draw::allowance)
                .containsExactly(0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 0.0, 0.0, 0.0);
        assertThat(workspace.draws())
                .map(PlainWorkspace.Draw::neighbourhood)
                .containsExactly(0, 0, 1, 1, 0, 1, 0, 0, 1);
    }

    @Test
    void aCallHasThePapersTenIterations() {
        PlainWorkspace workspace = new PlainWorkspace(RandomInstances.roomy(1), 100, NOTHING);

        new MpcaArda().open(workspace, Proposals.parameters("scatter", "0")).improve();

        assertThat(workspace.draws()).hasSize(10);
    }
}
