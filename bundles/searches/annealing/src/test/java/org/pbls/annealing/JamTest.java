package org.pbls.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.api.Improver;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;

class JamTest {
    private final Timetable timetable = RandomInstances.roomy(1);

    private record Means(double temperature, double price) {}

    @Test
    void aTimetableThatHeatDoesNotMoveGetsCheapAbsencesInstead() {
        Means loose = midway(Parameters.DEFAULTS);
        Means tight = midway(Proposals.parameters("loose", "0"));

        assertThat(loose.temperature()).isLessThan(tight.temperature() / 3);
        assertThat(loose.price()).isLessThan(tight.price() / 3);
    }

    @Test
    void theMeanDecidesOnceAndForAllThreads() {
        PlainWorkspace workspace = new PlainWorkspace(timetable, 1);
        Jam calm = new Jam(workspace, 0.01, 0.7);
        Jam hot = new Jam(workspace, 0.01, 0.7);

        IntStream.range(0, 100).forEach(sample -> calm.sample(sample == 12 || sample > 20 ? 4 : 2.4));
        assertThat(settled(calm)).isEqualTo(Regime.tight(0.01));
        IntStream.range(0, 16).forEach(sample -> hot.sample(3));

        assertThat(hot.next()).isEqualTo(Regime.slack(0.7));
        assertThat(settled(hot)).isEqualTo(Regime.loose(0.7)).isEqualTo(calm.next());
    }

    @Test
    void aJamThatManyEventsStepOutOfIsCrowded() {
        Jam jam = new Jam(new PlainWorkspace(timetable, 1), 0.01, 0.7);
        IntStream.range(0, 16).forEach(sample -> jam.sample(3));

        IntStream.range(0, timetable.instance().events() / 3).forEach(event -> timetable.apply(new Move().out(event)));

        assertThat(settled(jam)).isEqualTo(Regime.crowded(0.7));
    }

    @Test
    void aChargeForMovingEventsIsNoJam() {
        Instance plain = timetable.instance();
        Instance stable = plain.with(plain.objective().withStability(timetable.snapshot(), 1_000));
        Jam jam = new Jam(new PlainWorkspace(new Timetable(stable), 1), 0.01, 0.7);

        IntStream.range(0, 16).forEach(sample -> jam.sample(1_000));

        assertThat(settled(jam).loose()).isFalse();
    }

    @Test
    void aLooseTimetableIsMeltedOnlyForARetry() {
        Temperature temperature = new Temperature(timetable, 0.5, 5, heat -> {});
        Regime loose = Regime.loose(0.7);
        double usual = temperature.at(loose, 0);

        temperature.melt();

        assertThat(temperature.at(loose, 0)).isGreaterThan(1.5 * usual);
        assertThat(temperature.at(loose, 0.1)).isLessThan(usual);
        assertThat(temperature.at(loose, 0)).isEqualTo(usual);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.7, 0.85})
    void aCrowdedTimetableStartsHotterAndCoolsSteadilyToTheSameEnd(double held) {
        Temperature temperature = new Temperature(timetable, 0.5, 5, heat -> {});
        List<Double> crowded = IntStream.rangeClosed(0, 100)
                .mapToObj(percent -> temperature.cooledTo(Regime.crowded(held), percent / 100.0))
                .toList();

        assertThat(crowded).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 100)).allMatch(percent -> crowded.get(percent + 1) > 0.8 * crowded.get(percent));
        assertThat(crowded.get(0)).isGreaterThan(1.5 * temperature.cooledTo(Regime.loose(held), 0));
        assertThat(crowded.get(100)).isEqualTo(temperature.cooledTo(Regime.loose(held), 1));
    }

    private static Regime settled(Jam jam) {
        IntStream.range(0, 50).forEach(sweep -> jam.next());
        return jam.next();
    }

    /** Searches with a neighbourhood that mostly finds nothing. */
    private static Means midway(Parameters parameters) {
        DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
        int[] draws = {0};
        Neighbourhood sluggish = (view, random, settings) -> {
            MoveSource source = AnnealingTest.IN_AND_OUT.open(view, random, settings);
            return move -> {
                if (++draws[0] > 160_000 && draws[0] <= 240_000) {
                    prices.accept(view.absencePrice(5));
                }
                return random.nextInt(10) == 0 && source.propose(move);
            };
        };
        Timetable searched = RandomInstances.roomy(1);
        PlainWorkspace workspace = new PlainWorkspace(searched, 400_000, sluggish);
        searched.setAsserting(false);
        Improver improver = new Annealing().open(workspace, parameters);
        while (workspace.proceed()) {
            improver.improve();
        }
        assertThat(searched.unplaced()).isZero();
        return new Means(
                workspace.draws().subList(160_000, 240_000).stream()
                        .mapToDouble(PlainWorkspace.Draw::allowance)
                        .average()
                        .orElseThrow(),
                prices.getAverage());
    }
}
