package org.pbls.controller.pbls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbls.api.Strategy;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.ScriptedWorker;

/** Fig. 1 of the paper, step by step. Members are told apart by their penalties. */
class PblsTest {
    private final ScriptedWorker worker = new ScriptedWorker(0, 1, 100);
    private Strategy strategy;

    @Test
    void step1MakesOneMemberPerShakeFromTheInitialTimetableAndTheirDirectionsTie() {
        assertThat(start(Map.of()))
                .containsExactly(
                        "shake a 100", "shake b 100", "shake c 100", "improve 110", "improve 120", "improve 130");
    }

    @Test
    void step21ImprovesOnlyTheMemberWithTheHighestDirectionFromItsLastImprovement() {
        start(Map.of(110, 109, 120, 115, 130, 128));

        assertThat(iterate(Map.of(115, 114))).containsExactly("improve 115");
        assertThat(iterate(Map.of())).containsExactly("improve 114");
    }

    @Test
    void aNegativeForceLowersTheDirectionAndTheWorseResultIsDropped() {
        start(Map.of(110, 109, 120, 115, 130, 128)); // directions 1, 5, 2

        assertThat(iterate(Map.of(115, 117))).containsExactly("improve 115"); // 1, 3, 2
        assertThat(iterate(Map.of(115, 118))).containsExactly("improve 115"); // 1, 0, 2
        assertThat(iterate(Map.of())).containsExactly("improve 128");
    }

    @Test
    void step22ImprovesEachTiedMemberOnceAndNotTheLeader() {
        start(Map.of(110, 105, 120, 116, 130, 126)); // directions 5, 4, 4, as in Fig. 2(c)

        assertThat(iterate(Map.of())).containsExactly("improve 116", "improve 126");
    }

    @Test
    void tenFailuresInARowResetAMemberToTheBestShakeOfTheBestWithDirectionZero() {
        start(Map.of(110, 90, 120, 119, 130, 132)); // directions 20, 1, -2; the best is now 90
        for (int failure = 1; failure < 10; failure++) {
            assertThat(iterate(Map.of())).containsExactly("improve 90");
        }
        worker.shakeTo(99, 95, 97);

        assertThat(iterate(Map.of())).containsExactly("improve 90", "shake a 90", "shake b 90", "shake c 90");
        assertThat(iterate(Map.of(119, 121))).containsExactly("improve 119"); // 0, -1, -2
        assertThat(iterate(Map.of())).as("with its counter cleared").containsExactly("improve 95");
    }

    @Test
    void aSuccessClearsTheFailures() {
        start(Map.of(110, 90, 120, 119, 130, 128), "resetAfter", "2");
        iterate(Map.of());
        iterate(Map.of(90, 89));
        worker.shakeTo(99, 95, 97);

        assertThat(iterate(Map.of())).containsExactly("improve 89");
        assertThat(iterate(Map.of())).contains("shake a 89");
    }

    @Test
    void aResetCanDrawTheFiveNeighboursOfThePapersText() {
        start(Map.of(110, 90, 120, 119, 130, 128), "resetAfter", "1", "neighbours", "5");
        worker.shakeTo(99, 98, 97, 96, 95);

        assertThat(iterate(Map.of()))
                .containsExactly("improve 90", "shake a 90", "shake b 90", "shake c 90", "shake a 90", "shake b 90");
    }

    @Test
    void aSearchThatWasCutShortIsNoFailure() {
        start(Map.of(110, 90, 120, 119, 130, 128), "resetAfter", "1");
        worker.setSearch(penalty -> 150, false);

        assertThat(worker.run(strategy)).containsExactly("improve 90");
        assertThat(worker.run(strategy)).containsExactly("improve 90");
    }

    @Test
    void withAPortionEachMemberStartsAfreshAndLaterGoesOnFromWhereTheRunIs() {
        worker.workspace().countMoves(ScriptedWorker.BUDGET / 2);

        assertThat(start(Map.of(110, 109, 120, 115, 130, 128), "portion", "0.1"))
                .filteredOn(step -> step.startsWith("portion"))
                .containsExactly("portion 0.1 from 0.0", "portion 0.1 from 0.0", "portion 0.1 from 0.0");
        assertThat(iterate(Map.of())).containsExactly("portion 0.1 from 0.5", "improve 115");
    }

    @Test
    void aPortionMeansNothingWhereNoBudgetShrinks() {
        assertThat(start(Map.of(), "portion", "0.1")).noneMatch(step -> step.startsWith("portion"));
    }

    @Test
    void thePopulationFollowsTheShakes() {
        start(Map.of(110, 90, 120, 121, 130, 132));
        worker.setShakes("b", "d");
        worker.shakeTo(140);
        assertThat(iterate(Map.of())).containsExactly("shake d 90", "improve 140");

        worker.setShakes();
        assertThat(iterate(Map.of())).containsExactly("improve 90");
    }

    @Test
    void aSecondThreadTakesTheBestMemberThatIsNotBeingWorkedOn() {
        start(Map.of(110, 90, 120, 119, 130, 128));
        ScriptedWorker second = new ScriptedWorker(1, 2, 100);
        List<String> meanwhile = new ArrayList<>();
        worker.setSearch(
                penalty -> {
                    meanwhile.addAll(second.run(strategy));
                    return penalty;
                },
                true);

        assertThat(worker.run(strategy)).containsExactly("improve 90");
        assertThat(meanwhile).containsExactly("improve 128");
    }

    private List<String> start(Map<Integer, Integer> results, String... settings) {
        strategy = new Pbls().open(Proposals.parameters(settings));
        worker.shakeTo(110, 120, 130);
        return iterate(results);
    }

    /** Runs an iteration whose local search leads from each key to its value, and elsewhere changes nothing. */
    private List<String> iterate(Map<Integer, Integer> results) {
        worker.setSearch(penalty -> results.getOrDefault(penalty, penalty), true);
        return worker.run(strategy);
    }
}
