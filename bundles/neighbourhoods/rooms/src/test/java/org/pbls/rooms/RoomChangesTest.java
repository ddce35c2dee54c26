package org.pbls.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
import org.pbls.model.Week;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class RoomChangesTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new RoomChanges();
    }

    @Override
    protected boolean servesPlainInstances() {
        return false;
    }

    @Test
    void twoCoursesCanExchangeRoomsWholeAndNoTimeEverChanges() {
        InstanceBuilder builder = Instance.builder(new Week(1, 4), 4, 2, 0, 0).length(0, 2);
        for (int event = 0; event < 4; event++) {
            builder.name(Labels.Kind.EVENT, event, event < 2 ? "A" : "B");
        }
        Instance plain = builder.build();
        Instance instance = plain.withRules(
                        List.of(Use.builder(plain, "together").build()))
                .bind((terms, use) -> use.eventSets()
                        .forEach(set ->
                                terms.roomScope(set, rooms -> rooms.roomOf(set[0]) == rooms.roomOf(set[1]) ? 0 : 1)));
        Timetable timetable = new Timetable(instance);
        int[] slots = {0, 2, 1, 3};
        timetable.load(slots, new int[] {0, 0, 1, 1});

        List<Move> moves = Proposals.of(neighbourhood(), timetable, 100);

        assertThat(moves).anyMatch(move -> move.size() == 4 && timetable.price(move) == 0);
        assertThat(moves).anyMatch(move -> move.size() == 1 && timetable.price(move) == 1);
        assertThat(moves)
                .allSatisfy(move -> Proposals.targets(move)
                        .forEach((event, slot) -> assertThat(slot).isEqualTo(slots[event])));
    }

    @Test
    void itIsIdleWhereRoomsHaveNoPrice() {
        assertThat(neighbourhood().open(RandomInstances.roomy(1), new SplittableRandom(1), Parameters.DEFAULTS))
                .isSameAs(MoveSource.IDLE);
    }
}
