package org.pbls.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
import org.pbls.model.Week;
import org.pbls.testkit.NeighbourhoodContract;
import org.pbls.testkit.Proposals;

class RepairsTest extends NeighbourhoodContract {
    @Override
    protected Neighbourhood neighbourhood() {
        return new Repairs();
    }

    @Override
    protected boolean servesPlainInstances() {
        return false;
    }

    @Test
    void eventsThatMustStartTogetherMoveTogether() {
        Timetable timetable = twoFullGroups(new int[] {0, 1, 2, 0, 1, 2});

        assertThat(Proposals.of(neighbourhood(), timetable, 300))
                .filteredOn(move -> timetable.price(move) == 0)
                .map(Proposals::targets)
                .contains(Map.of(0, 2, 3, 2, 2, 0, 5, 0));
    }

    @Test
    void mostMovesStartAtABreach() {
        Timetable timetable = twoFullGroups(new int[] {0, 1, 2, 1, 0, 2});

        List<Move> moves = Proposals.of(neighbourhood(), timetable, 1_000);

        assertThat(moves).filteredOn(move -> move.event(0) % 3 == 0).hasSizeGreaterThan(moves.size() / 2);
    }

    @Test
    void anEventThatIsOutForcesItsWayIn() {
        InstanceBuilder builder = Instance.builder(new Week(1, 3), 4, 0, 0, 1).length(0, 3);
        IntStream.range(0, 4).forEach(event -> builder.enrol(0, event).noRoom(event));
        Timetable timetable = new Timetable(together(builder.build()));
        timetable.load(new int[] {-1, 0, 1, 2}, new int[] {-1, -1, -1, -1});

        assertThat(Proposals.of(neighbourhood(), timetable, 100))
                .map(Proposals::targets)
                .contains(Map.of(0, 0, 1, -1, 2, -1, 3, -1));
    }

    @Test
    void likeMeetingsThatARuleTiesAreSeldomExchanged() {
        InstanceBuilder builder = Instance.builder(new Week(2, 1), 4, 0, 0, 2);
        IntStream.range(0, 4)
                .forEach(event -> builder.enrol(event % 3 == 0 ? 0 : 1, event).noRoom(event));
        Instance plain =
                builder.name(Kind.EVENT, 0, "A").name(Kind.EVENT, 3, "A").build();
        Timetable timetable = new Timetable(plain.withRules(
                        List.of(Use.builder(plain, "any").required().build()))
                .bind((terms, use) -> terms.timeScope(new int[] {0, 3}, times -> 0)));
        timetable.load(new int[] {0, 0, 1, 1}, new int[] {-1, -1, -1, -1});

        List<Move> moves = Proposals.of(neighbourhood(), timetable, 2_000);

        assertThat(moves).filteredOn(move -> move.event(0) % 3 == 0).hasSizeBetween(1, moves.size() / 10);
    }

    private static Timetable twoFullGroups(int[] slots) {
        InstanceBuilder builder = Instance.builder(new Week(3, 1), 6, 0, 0, 2);
        IntStream.range(0, 6).forEach(event -> builder.enrol(event / 3, event).noRoom(event));
        Timetable timetable = new Timetable(together(builder.build()));
        timetable.load(slots, new int[] {-1, -1, -1, -1, -1, -1});
        return timetable;
    }

    /** Requires events 0 and 3 to start together. */
    private static Instance together(Instance plain) {
        return plain.withRules(List.of(Use.builder(plain, "together").required().build()))
                .bind((terms, use) ->
                        terms.timeScope(new int[] {0, 3}, times -> times.slotOf(0) == times.slotOf(3) ? 0 : 1));
    }
}
