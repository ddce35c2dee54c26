package org.pbls.mpca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.Improver;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Timetable;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class MpcaTest {
    private static final Neighbourhood MOVES = PlainWorkspace.randomMoves();

    @ParameterizedTest
    @CsvSource({"0.5, 0", "0.8, 0", "0.5, 40", "0.9, 10"})
    void aTrialThatIsNoBetterIsTakenWithChanceBestOverTrial(double bestShare, int worseBy) {
        Timetable timetable = RandomInstances.roomy(1);
        int best = (int) (bestShare * timetable.penalty());
        ScatteringChance rule = new ScatteringChance(timetable, new SplittableRandom(1));

        double[] allowances = IntStream.range(0, 20_000)
                .mapToDouble(i -> rule.trialAllowance(best))
                .toArray();

        assertThat(Arrays.stream(allowances)
                                .filter(allowance -> worseBy <= allowance)
                                .count()
                        / 20_000.0)
                .isCloseTo((double) best / (timetable.penalty() + worseBy), within(0.015));
        assertThat(Arrays.stream(allowances).min().orElseThrow())
                .as("improvements are always taken")
                .isGreaterThanOrEqualTo(-1);
    }

    @Test
    void onlyATrialThatDoesNotImproveIsFollowedByHillClimbingOverAllNeighbourhoods() {
        PlainWorkspace workspace = new PlainWorkspace(RandomInstances.roomy(1), 100_000, MOVES, MOVES, MOVES);
        new Mpca()
                .open(workspace, Proposals.parameters("iterations", "60", "scatter", "3"))
                .improve();

        Iterator<PlainWorkspace.Draw> draws = workspace.draws().iterator();
        int absorbed = 0;
        for (int iteration = 0; iteration < 60; iteration++) {
            PlainWorkspace.Draw trial = draws.next();
            assertThat(trial.neighbourhood()).isEqualTo(iteration % 3);
            if (trial.penaltyAfter() < trial.penaltyBefore()) {
                absorbed++;
                continue;
            }
            List<PlainWorkspace.Draw> scattering = List.of(draws.next(), draws.next(), draws.next());
            assertThat(scattering).allMatch(draw -> draw.allowance() == 0);
            assertThat(scattering).map(PlainWorkspace.Draw::neighbourhood).containsExactlyInAnyOrder(0, 1, 2);
        }
        assertThat(draws).isExhausted();
        assertThat(absorbed).isBetween(1, 59);
    }

    @Test
    void aCallReturnsItsBestIfThatBeatsItsStartAndOtherwiseWhereItEnded() {
        PlainWorkspace workspace = new PlainWorkspace(RandomInstances.roomy(1), 100_000, MOVES);
        Improver improver = new Mpca().open(workspace, Proposals.parameters("iterations", "10", "scatter", "0"));
        Set<String> cases = new HashSet<>();
        for (int call = 0; call < 100; call++) {
            int start = workspace.timetable().penalty();
            improver.improve();
            int[] passed = workspace.draws().stream()
                    .skip(10L * call)
                    .mapToInt(PlainWorkspace.Draw::penaltyAfter)
                    .toArray();
            int lowest = Arrays.stream(passed).min().orElseThrow();

            assertThat(workspace.timetable().penalty()).isEqualTo(lowest < start ? lowest : passed[9]);
            cases.add(lowest < start && lowest < passed[9] ? "went back" : passed[9] > start ? "ended worse" : "other");
        }
        assertThat(cases).contains("went back", "ended worse");
    }
}
