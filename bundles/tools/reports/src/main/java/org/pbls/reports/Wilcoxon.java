package org.pbls.reports;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The two-sided rank tests, with their effect sizes. Lower values are better throughout. */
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
        if (Arrays.stream(first).allMatch(x -> x == first[0])
                && Arrays.stream(second).allMatch(x -> x == first[0])) {
            // The statistic has no variance, and the library would divide by it.
            return new Verdict(1, 0.5);
        }
        MannWhitneyUTest.Result result = MannWhitneyUTest.withDefaults().test(first, second);
        // With ties the library approximates, which for a few runs can give less than any order of them has.
        double least = Math.min(1, 2 / BinomialCoefficientDouble.value(first.length + second.length, first.length));
        return new Verdict(
                Math.max(least, result.getPValue()),
                1 - result.getStatistic() / ((double) first.length * second.length));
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
        WilcoxonSignedRankTest.Result result =
                WilcoxonSignedRankTest.withDefaults().test(nonZero);
        double allRanks = nonZero.length * (nonZero.length + 1.0) / 2;
        return new Verdict(
                Math.max(Math.scalb(2.0, -nonZero.length), result.getPValue()),
                1 - 2 * result.getStatistic() / allRanks);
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
}
