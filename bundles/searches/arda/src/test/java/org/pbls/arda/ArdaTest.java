package org.pbls.arda;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class ArdaTest {
    private static final Neighbourhood MOVES = PlainWorkspace.randomMoves();

    @Test
    void takesTheNeighbourhoodsInTurnAndReturnsItsBest() {
        PlainWorkspace workspace = new PlainWorkspace(RandomInstances.roomy(1), 100_000, MOVES, MOVES);
        new Arda()
                .open(workspace, Proposals.parameters("iterations", "4", "moves", "500", "settle", "0"))
                .improve();

        List<PlainWorkspace.Draw> draws = workspace.draws();
        assertThat(draws).hasSize(2_000).anyMatch(draw -> draw.penaltyAfter() > draw.penaltyBefore());
        assertThat(IntStream.range(0, 2_000)).allMatch(i -> draws.get(i).neighbourhood() == i % 2);
        assertThat(workspace.timetable().penalty()).isEqualTo(workspace.best().penalty());
    }

    @Test
    void stopsWhenTheBudgetIsSpent() {
        PlainWorkspace workspace = new PlainWorkspace(RandomInstances.roomy(1), 123, MOVES);
        new Arda().open(workspace, Parameters.DEFAULTS).improve();

        assertThat(workspace.moves()).isEqualTo(123);
    }
}
