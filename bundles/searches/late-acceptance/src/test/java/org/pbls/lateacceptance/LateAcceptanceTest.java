package org.pbls.lateacceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbls.api.Improver;
import org.pbls.api.Parameters;
import org.pbls.model.Timetable;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.RandomInstances;

class LateAcceptanceTest {
    private static final int LENGTH = 20;

    @Test
    void aMoveMayBringThePenaltyBackToWhatItWasSoManyDrawsAgo() {
        Timetable timetable = RandomInstances.roomy(1);
        int first = timetable.penalty();
        PlainWorkspace workspace = new PlainWorkspace(timetable, 2_000, PlainWorkspace.randomMoves());
        Improver improver =
                new LateAcceptance().open(workspace, Parameters.of(Map.of("length", "" + LENGTH, "patience", "7")));

        while (workspace.proceed()) {
            improver.improve();
        }

        List<PlainWorkspace.Draw> draws = workspace.draws();
        for (int draw = 0; draw < draws.size(); draw++) {
            int then = draw < LENGTH ? first : draws.get(draw - LENGTH).penaltyAfter();
            assertThat(draws.get(draw).allowance())
                    .isEqualTo(Math.max(0, then - draws.get(draw).penaltyBefore()));
        }
        assertThat(draws).anyMatch(draw -> draw.penaltyAfter() > draw.penaltyBefore());
        assertThat(timetable.penalty()).isLessThan(first);
    }
}
