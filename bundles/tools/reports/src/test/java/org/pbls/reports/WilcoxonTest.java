package org.pbls.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
        assertThat(Wilcoxon.leastP(5)).isCloseTo(2 / 252.0, within(1e-12));
    }

    @Test
    void aFewRunsAboveZeroNameNoWinner() {
        double[] some = {0, 0, 0, 0, 0, 0, 1, 2, 3, 4};

        // The four fall on one side in 2 * 210 of 4,845 ways.
        assertThat(Wilcoxon.rankSum(new double[10], some).p()).isCloseTo(420 / 4845.0, within(1e-12));
        assertThat(Wilcoxon.rankSum(new double[10], some).effect()).isCloseTo(0.7, within(1e-12));
    }

    @Test
    void thatHoldsAtTheLimitOfCountingAndBeyondIt() {
        for (int size : new int[] {200, 201}) {
            double[] some = Arrays.copyOf(new double[] {1, 2, 3, 4}, size);
            double exact = 2;
            for (int i = 0; i < 4; i++) {
                exact *= (size - i) / (2.0 * size - i);
            }

            assertThat(Wilcoxon.rankSum(new double[size], some).p())
                    .isCloseTo(exact, within(size == 200 ? 1e-12 : 0.004));
        }
    }

    @Test
    void equalDifferencesMakeTheSignTestAtTheLimitOfCountingAndBeyondIt() {
        for (int size : new int[] {1_000, 1_001}) {
            double[] differences =
                    IntStream.range(0, size).mapToDouble(i -> i < 470 ? 1 : -1).toArray();
            double term = Math.scalb(2.0, -size);
            double exact = 0;
            for (int k = 0; k <= 470; k++) {
                exact += term;
                term *= (size - k) / (k + 1.0);
            }

            assertThat(Wilcoxon.signedRank(differences).p()).isCloseTo(exact, within(size == 1_000 ? 1e-12 : 0.004));
        }
    }

    @Test
    void rankSumEqualsAFullEnumeration() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 400; round++) {
            int size = random.nextInt(1, 8);
            int levels = random.nextInt(1, 9);
            double[] all = random.ints(size + random.nextLong(1, 8), 0, levels)
                    .asDoubleStream()
                    .toArray();
            double pairs = (double) size * (all.length - size);
            double seen = wins(all, (1 << size) - 1);
            double share = IntStream.range(0, 1 << all.length)
                    .filter(first -> Integer.bitCount(first) == size)
                    .map(first -> Math.abs(wins(all, first) - pairs / 2) >= Math.abs(seen - pairs / 2) ? 1 : 0)
                    .average()
                    .orElseThrow();

            Wilcoxon.Verdict verdict =
                    Wilcoxon.rankSum(Arrays.copyOf(all, size), Arrays.copyOfRange(all, size, all.length));

            assertThat(verdict.p())
                    .as("the first %d of %s", size, Arrays.toString(all))
                    .isCloseTo(share, within(1e-12));
            assertThat(verdict.effect()).isCloseTo(seen / pairs, within(1e-12));
        }
    }

    @Test
    void signedRankEqualsAFullEnumeration() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 400; round++) {
            int most = random.nextInt(1, 7);
            double[] all = random.ints(random.nextLong(1, 12), -most, most + 1)
                    .asDoubleStream()
                    .toArray();
            double seen = signedSum(all, 0);
            double share = IntStream.range(0, 1 << all.length)
                    .map(flipped -> Math.abs(signedSum(all, flipped)) >= Math.abs(seen) ? 1 : 0)
                    .average()
                    .orElseThrow();

            assertThat(Wilcoxon.signedRank(all).p()).as(Arrays.toString(all)).isCloseTo(share, within(1e-12));
        }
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

    /** Counts the pairs in which the first sample, whose members are the bits that are set, is lower. Ties count half. */
    private static double wins(double[] all, int first) {
        double wins = 0;
        for (int a = 0; a < all.length; a++) {
            for (int b = 0; b < all.length; b++) {
                if ((first >> a & 1) == 1 && (first >> b & 1) == 0) {
                    wins += (1 + Math.signum(all[b] - all[a])) / 2;
                }
            }
        }
        return wins;
    }

    /** Adds up the signed mid-ranks, with the sign turned for each bit that is set. */
    private static double signedSum(double[] all, int flipped) {
        double sum = 0;
        for (int a = 0; a < all.length; a++) {
            double rank = 0.5;
            for (double other : all) {
                rank += other == 0 ? 0 : (1 + Math.signum(Math.abs(all[a]) - Math.abs(other))) / 2;
            }
            sum += rank * Math.signum(all[a]) * ((flipped >> a & 1) == 1 ? -1 : 1);
        }
        return sum;
    }
}
