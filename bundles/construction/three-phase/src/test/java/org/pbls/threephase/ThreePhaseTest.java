package org.pbls.threephase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class ThreePhaseTest {
    @Test
    void phase1TakesTheMostConflictingEventFirst() {
        Instance instance = Instance.builder(3, 1, 0, 2)
                .capacity(0, 2)
                .enrol(0, 0)
                .enrol(0, 2)
                .enrol(1, 1)
                .enrol(1, 2)
                .build();
        Draft draft = new Draft(new Options(instance), Assignment.empty(3));

        LargestDegree.fill(draft, new PlainWorkspace(new Timetable(instance), 1));

        assertThat(IntStream.range(0, 3).filter(event -> draft.slotOf[event] != NONE))
                .containsExactly(2);
    }

    @Test
    void phase1AloneCompletesAnEasyInstance() {
        PlainWorkspace workspace = build(RandomInstances.roomy(1).instance(), 10_000);

        assertThat(workspace.best().feasible()).isTrue();
        assertThat(workspace.moves()).isEqualTo(80);
    }

    @Test
    void phase2NeverAddsViolationsAndEndsAfterItsPatience() {
        Instance instance = RandomInstances.packed();
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(instance), 1_000_000);
        Draft draft = new Draft(new Options(instance), Assignment.of(new int[90], new int[90]));
        int before = draft.violations();

        HillClimbing.repair(draft, workspace, 10);

        assertThat(draft.violations()).isBetween(1, before / 10);
        assertThat(workspace.moves()).isBetween(11L, 1_000L);
    }

    @Test
    void phase3CompletesWhatTheFirstTwoCannot() {
        assertThat(build(RandomInstances.packed(), 20_000, "tabuPatience", "0")
                        .best()
                        .feasible())
                .isFalse();
        assertThat(build(RandomInstances.packed(), 20_000).best().feasible()).isTrue();
    }

    @Test
    void anImpossibleInstanceUsesItsBudgetAndGivesTheBestValidPart() {
        PlainWorkspace workspace = build(overfull(), 50_000);

        assertThat(workspace.moves()).isBetween(50_000L, 50_100L);
        assertThat(workspace.best().unplaced()).isEqualTo(5);
    }

    @Test
    void withNoBudgetItGivesUpAfterItsAttempts() {
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(overfull()), 10_000_000).unbounded();

        new ThreePhase().build(workspace, Proposals.parameters("attempts", "2"));

        assertThat(workspace.proceed()).isTrue();
        assertThat(workspace.best().unplaced()).isEqualTo(5);
    }

    @Property(tries = 120, seed = "1")
    void theValidPartOfADraftLoadsWhole(@ForAll long seed) {
        Instance instance = seed % 2 == 0 ? RandomInstances.of(seed) : schoolWithoutPinnedSlots(seed);
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(instance), 2_000);
        Draft draft = new Draft(new Options(instance), Assignment.empty(instance.events()));
        LargestDegree.fill(draft, workspace);
        new TabuSearch(draft, workspace, 10, 0.6).repair(20);

        assertThat(Score.of(instance, draft.validPart()).hardViolations()).isZero();
        assertThat(Score.of(instance, Assignment.of(draft.slotOf, draft.roomOf)).hardViolations() == 0)
                .isEqualTo(draft.violations() == 0);
    }

    @Test
    void fillsAGroupsWholeWeekWithLongClassesSomeOfWhichNeedNoRoom() {
        InstanceBuilder builder = Instance.builder(new Week(5, 6), 15, 1, 0, 0).capacity(0, 20);
        int group = builder.addGroup(20);
        IntStream.range(0, 15)
                .forEach(event -> builder.length(event, 1 + event % 3).attend(group, event));

        assertThat(build(builder.noRoom(0).noRoom(1).build(), 20_000).best().feasible())
                .isTrue();
    }

    private static PlainWorkspace build(Instance instance, long moves, String... settings) {
        PlainWorkspace workspace = new PlainWorkspace(new Timetable(instance), moves);
        new ThreePhase().build(workspace, Proposals.parameters(settings));
        return workspace;
    }

    /** Pins that clash stay in a draft's valid part. */
    private static Instance schoolWithoutPinnedSlots(long firstSeed) {
        return LongStream.iterate(firstSeed, seed -> seed + 1)
                .mapToObj(RandomInstances::school)
                .filter(school -> IntStream.range(0, school.events())
                        .noneMatch(event -> school.pin(event).fixesSlot()))
                .findFirst()
                .orElseThrow();
    }

    private static Instance overfull() {
        return Instance.builder(50, 1, 0, 0).build();
    }
}
