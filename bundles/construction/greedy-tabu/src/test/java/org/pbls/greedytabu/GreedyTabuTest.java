package org.pbls.greedytabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.RandomInstances;

class GreedyTabuTest {
    @Test
    void theGreedyPassAloneCompletesAnEasyInstance() {
        PlainWorkspace workspace = build(RandomInstances.roomy(1).instance(), 10_000);

        assertThat(workspace.best().feasible()).isTrue();
        assertThat(workspace.moves()).isEqualTo(80);
    }

    @Test
    void tabuSearchAndAnnealingEachCompleteWhatTheGreedyPassCannot() {
        for (boolean tabu : List.of(true, false)) {
            PlainWorkspace workspace = new PlainWorkspace(new Timetable(RandomInstances.packed()), 1_000_000);
            Greedy.fill(workspace);
            assertThat(workspace.best().unplaced()).isPositive();
            PartialTimetable partial = new PartialTimetable(workspace);
            Stint stint = new Stint(workspace, 50_000, 1);

            if (tabu) {
                new TabuSearch(partial, workspace.random()).run(stint);
            } else {
                new PushOutAnnealing(partial, workspace.random(), 0.25, 0.11).run(stint);
            }
            partial.publish();

            assertThat(workspace.best().feasible()).as("with tabu: " + tabu).isTrue();
        }
    }

    @Property(tries = 60, seed = "1")
    void whatIsInTheWayOfAnEventIsExactlyEnoughToLetItIn(@ForAll long seed) {
        Instance instance = RandomInstances.of(seed);
        RandomGenerator random = new SplittableRandom(seed);
        PartialTimetable partial =
                new PartialTimetable(new PlainWorkspace(RandomInstances.timetable(instance, random), 1));
        Move move = new Move();
        for (int step = 0; step < 200; step++) {
            int event = random.nextInt(instance.events());
            int slot = random.nextInt(instance.slots());
            partial.apply(move.clear().out(event));
            partial.addWeight(event, step);
            int price = partial.describe(event, slot, move);

            assertThat(price == PartialTimetable.CLOSED)
                    .isEqualTo(!instance.available(event, slot) || instance.roomsFor(event).length == 0);
            if (price != PartialTimetable.CLOSED) {
                assertThat(partial.priceOfClashes(event, slot)).isLessThanOrEqualTo(price);
                partial.apply(move);
                assertThat(partial.view.slotOf(event)).isEqualTo(slot);
            }
        }
    }

    @Test
    void itStopsAtOnceWhenEveryPlaceIsTaken() {
        PlainWorkspace workspace = build(Instance.builder(50, 1, 0, 0).build(), 100_000);

        assertThat(workspace.best().unplaced()).isEqualTo(5);
        assertThat(workspace.moves()).isEqualTo(45);
    }

    @Test
    void onAnImpossibleInstanceItLeavesPartOfTheBudgetForTheLocalSearch() {
        PlainWorkspace workspace = build(oneStudentWith46Events(), 20_000);

        assertThat(workspace.best().unplaced()).isOne();
        assertThat(workspace.moves()).isBetween(16_900L, 17_100L);
    }

    @Test
    void withNoBudgetItGivesUpAfterFruitlessRounds() {
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(oneStudentWith46Events()), 10_000_000).unbounded();

        new GreedyTabu().build(workspace, Parameters.DEFAULTS);

        assertThat(workspace.proceed()).isTrue();
        assertThat(workspace.best().unplaced()).isOne();
    }

    private static Instance oneStudentWith46Events() {
        InstanceBuilder builder = Instance.builder(46, 2, 0, 1).capacity(0, 1).capacity(1, 1);
        IntStream.range(0, 46).forEach(event -> builder.enrol(0, event));
        return builder.build();
    }

    private static PlainWorkspace build(Instance instance, long moves) {
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(instance), moves);
        new GreedyTabu().build(workspace, Parameters.DEFAULTS);
        return workspace;
    }

    @Test
    void itPacksLongClassesIntoRoomsThatHaveNoPeriodToSpare() {
        int[] lengths = {3, 2, 2, 1};
        InstanceBuilder builder = Instance.builder(new Week(5, 8), 65, 3, 0, 0);
        IntStream.range(0, 4).forEach(group -> builder.addGroup(0));
        for (int event = 0; event < 60; event++) {
            builder.length(event, lengths[event % 4]).attend(event / 20, event);
        }
        IntStream.range(60, 65)
                .forEach(event -> builder.noRoom(event).length(event, 8).attend(3, event));
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(builder.build()), 200_000);

        new GreedyTabu().build(workspace, Parameters.DEFAULTS);

        assertThat(workspace.best().feasible()).isTrue();
    }

    @Test
    void itKeepsTheHardConstraintsWithLongClassesGroupsAndRules() {
        for (long seed = 0; seed < 15; seed++) {
            Instance instance = RandomInstances.schoolWithRules(seed);
            PlainWorkspace workspace = new PlainWorkspace(new Timetable(instance), 1_000);

            new GreedyTabu().build(workspace, Parameters.DEFAULTS);

            assertThat(workspace.best().hardViolations())
                    .isEqualTo(workspace.best().brokenRules());
            assertThat(workspace.best().unplaced()).isLessThan(instance.events());
        }
    }
}
