package org.pbls.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected values are those of R's wilcox.test and p.adjust, or are counted out. */
class WilcoxonTest {
    @Test
    void rankSumIsExactWithoutTies() {
        // Hollander and Wolfe's permeability constants: W = 35, and one-sided p = 0.1272.
        double[] x = {0.80, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46};
        double[] y = {1.15, 0.88, 0.90, 0.74, 1.21};

        assertThat(Wilcoxon.rankSum(x, y).p()).isCloseTo(0.2544, within(1e-4));
        assertThat(Wilcoxon.rankSum(x, y).effect()).isCloseTo(1 - 35 / 50.0, within(1e-12));
    }

    @Test
    void samplesThatDoNotOverlapHaveTheLeastPossibleP() {
        // Two of the 252 ways to choose 5 of 10 ranks are this extreme.
        Wilcoxon.Verdict verdict = Wilcoxon.rankSum(new double[] {1, 2, 3, 4, 5}, new double[] {6, 7, 8, 9, 10});

        assertThat(verdict.p()).isCloseTo(2 / 252.0, within(1e-12));
        assertThat(verdict.effect()).isEqualTo(1);
    }

    @Test
    void rankSumCorrectsForTies() {
        Wilcoxon.Verdict verdict = Wilcoxon.rankSum(new double[] {0, 0, 0, 1, 1}, new double[] {1, 2, 2, 3, 4});

        // U = 1 against a mean of 12.5; ties of 3, 3 and 2 make the variance 25 / 12 * (11 - 54 / 90); z = 11 / 4.6547.
        assertThat(verdict.p()).isCloseTo(0.01812, within(1e-4));
        assertThat(verdict.effect()).isCloseTo(0.96, within(1e-12));
    }

    @Test
    void tiesCannotMakeAFewRunsSignificant() {
        assertThat(Wilcoxon.rankSum(new double[] {0, 0, 0}, new double[] {1, 1, 1})
                        .p())
                .isCloseTo(2 / 20.0, within(1e-12));
        assertThat(Wilcoxon.signedRank(new double[] {1, 1, 1, 1, 1}).p()).isCloseTo(2 / 32.0, within(1e-12));
    }

    @Test
    void identicalSamplesDoNotDiffer() {
        double[] varied = {3, 1, 4, 1, 5, 9, 2, 6};

        assertThat(Wilcoxon.rankSum(varied, varied)).isEqualTo(new Wilcoxon.Verdict(1, 0.5));
        assertThat(Wilcoxon.rankSum(new double[20], new double[20])).isEqualTo(new Wilcoxon.Verdict(1, 0.5));
        assertThat(Wilcoxon.signedRank(new double[11])).isEqualTo(new Wilcoxon.Verdict(1, 0));
    }

    @Test
    void signedRankIsExactAndDropsZeros() {
        // Hollander and Wolfe's depression scale, with a zero added: V = 40 of 45, and one-sided p = 10 / 512.
        double[] differences = {0.952, -0.147, 1.022, 0.43, 0.62, 0.59, 0.49, -0.08, 0.01, 0};

        assertThat(Wilcoxon.signedRank(differences).p()).isCloseTo(20 / 512.0, within(1e-12));
        assertThat(Wilcoxon.signedRank(differences).effect()).isCloseTo((5 - 40) / 45.0, within(1e-12));
    }

    @Test
    void signedRankCorrectsForTies() {
        // W = 21 against a mean of 10.5; two ties of 3 make the variance 22.75 - 1; z = 10 / 4.6637.
        assertThat(Wilcoxon.signedRank(new double[] {1, 1, 1, 2, 2, 2}).p()).isCloseTo(0.03201, within(1e-4));
    }

    @Test
    void holmStepsDownAndNeverReordersOrPassesOne() {
        assertThat(Wilcoxon.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
        assertThat(Wilcoxon.holm(new double[] {0.7, 0.6})).containsExactly(1, 1);
    }

    @Test
    void tiesShareTheirRanks() {
        assertThat(Wilcoxon.ranks(List.of("b", "a", "b", "c"), Comparator.naturalOrder()))
                .containsExactly(2.5, 1, 2.5, 4);
    }
}
