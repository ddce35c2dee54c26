package org.pbls.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Improver;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Instance;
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
        Jam calm = new Jam(workspace, true);
        Jam hot = new Jam(workspace, true);

        IntStream.range(0, 100).forEach(sample -> calm.sample(sample == 12 || sample > 20 ? 4 : 2.4));
        assertThat(calm.found()).isFalse();
        IntStream.range(0, 16).forEach(sample -> hot.sample(3));

        assertThat(calm.found()).isTrue();
    }

    @Test
    void aChargeForMovingEventsIsNoJam() {
        Instance plain = timetable.instance();
        Instance stable = plain.with(plain.objective().withStability(timetable.snapshot(), 1_000));
        Jam jam = new Jam(new PlainWorkspace(new Timetable(stable), 1), true);

        IntStream.range(0, 16).forEach(sample -> jam.sample(1_000));

        assertThat(jam.found()).isFalse();
    }

    @Test
    void aLooseTimetableIsMeltedOnlyForARetry() {
        Temperature temperature = new Temperature(timetable, 0.5, 5, heat -> {});
        temperature.loosen();
        double usual = temperature.at(0);

        temperature.reset();

        assertThat(temperature.at(0)).isGreaterThan(1.5 * usual);
        assertThat(temperature.at(0.1)).isLessThan(usual);
        assertThat(temperature.at(0)).isEqualTo(usual);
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
