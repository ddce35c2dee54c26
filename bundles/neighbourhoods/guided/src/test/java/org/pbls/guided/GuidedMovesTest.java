package org.pbls.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class GuidedMovesTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new GuidedMoves();
    }

    @Test
    void proposesMovesSwapsAndPushOutsThatAllCanBeMade() {
        Timetable timetable = RandomInstances.roomy(1);
        List<Move> moves = Proposals.of(neighbourhood(), timetable, 2_000);

        assertThat(moves).allMatch(move -> Double.isFinite(timetable.price(move)));
        assertThat(moves.stream().map(move -> move.size() == 1 ? "move" : move.slot(1) == NONE ? "push-out" : "swap"))
                .contains("move", "swap", "push-out");
    }
}
