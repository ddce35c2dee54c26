package org.pbls.reports;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The two-sided rank tests over mid-ranks, with their effect sizes. Lower values are better throughout. */
final class Wilcoxon {
    /**
     * A test's result.
     *
     * @param p the p-value
     * @param effect the effect size; the higher, the more it favours the first sample
     */
    record Verdict(double p, double effect) {}

    private Wilcoxon() {}

    /**
     * The rank-sum (Mann-Whitney) test of independent samples. The effect is Vargha and Delaney's A: the chance that a
     * value of the first is lower than one of the second, with ties counting half.
     */
    static Verdict rankSum(double[] first, double[] second) {
        int[] ranks = doubledRanks(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)));
        double losses =
                (double) Arrays.stream(ranks, 0, first.length).asLongStream().sum() / 2
                        - first.length * (first.length + 1.0) / 2;
        return new Verdict(
                RankSums.ofSample(ranks, first.length), 1 - losses / ((double) first.length * second.length));
    }

    /** Returns the least p of a rank-sum test with so many values on each side: that of samples that do not overlap. */
    static double leastP(int size) {
        double p = 2;
        for (int i = 1; i <= size; i++) {
            p *= (double) i / (size + i);
        }
        return p;
    }

    /**
     * The signed-rank test of paired differences, first minus second. Differences of 0 are dropped, as Wilcoxon did. The
     * effect is the rank-biserial correlation, from -1 to 1.
     */
    static Verdict signedRank(double[] differences) {
        double[] nonZero = Arrays.stream(differences).filter(x -> x != 0).toArray();
        if (nonZero.length == 0) {
            return new Verdict(1, 0);
        }
        int[] ranks = doubledRanks(Arrays.stream(nonZero).map(Math::abs));
        long above = IntStream.range(0, ranks.length)
                .filter(i -> nonZero[i] > 0)
                .mapToLong(i -> ranks[i])
                .sum();
        return new Verdict(
                RankSums.ofSigns(ranks, above), 1 - 2.0 * (double) above / (ranks.length * (ranks.length + 1.0)));
    }

    /** Holm's step-down correction: p-values that may each be held against the level of the whole family. */
    static double[] holm(double[] p) {
        List<Integer> ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int step = 0; step < p.length; step++) {
            int index = ascending.get(step);
            highest = Math.max(highest, Math.min(1, (p.length - step) * p[index]));
            adjusted[index] = highest;
        }
        return adjusted;
    }

    /** Ranks items from 1, the lowest first. Ties share the mean of their ranks. */
    static <T> double[] ranks(List<T> items, Comparator<T> order) {
        TreeMap<T, Integer> levels = new TreeMap<>(order);
        items.forEach(item -> levels.put(item, 0));
        int level = 0;
        for (Map.Entry<T, Integer> entry : levels.entrySet()) {
            entry.setValue(level++);
        }
        return new NaturalRanking()
                .apply(items.stream()
                        .mapToDouble(item -> levels.getOrDefault(item, 0))
                        .toArray());
    }

    private static int[] doubledRanks(DoubleStream values) {
        return Arrays.stream(new NaturalRanking().apply(values.toArray()))
                .mapToInt(rank -> (int) (2 * rank))
                .toArray();
    }
}
