package org.pbls.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every pair of line-ups, tested on each instance and across them. Each of the two is one family for Holm's correction. */
final class Comparisons {
    static final double LEVEL = 0.05;

    /** More than any difference of penalties. */
    private static final double DECISIVE = 1e12;

    /** Two line-ups on one instance. */
    record OnInstance(Sample first, Sample second, Wilcoxon.Verdict verdict, double holm) {
        /** Returns the significantly better line-up's name, or an empty text. */
        String winner() {
            return holm >= LEVEL
                    ? ""
                    : (verdict.effect() > 0.5 ? first : second).contender().name();
        }
    }

    /** Two line-ups across the instances. */
    record Overall(String first, String second, int instances, Wilcoxon.Verdict verdict, double holm) {}

    final List<OnInstance> onInstances;
    final List<Overall> overall;

    Comparisons(Samples samples) {
        List<OnInstance> single = new ArrayList<>();
        List<Overall> across = new ArrayList<>();
        List<String> names = samples.names();
        for (int a = 0; a < names.size(); a++) {
            for (int b = a + 1; b < names.size(); b++) {
                List<Double> differences = new ArrayList<>();
                for (List<Sample> row : samples.rows()) {
                    compare(row.get(a), row.get(b), single, differences);
                }
                double[] paired =
                        differences.stream().mapToDouble(Double::doubleValue).toArray();
                across.add(new Overall(names.get(a), names.get(b), paired.length, Wilcoxon.signedRank(paired), 1));
            }
        }
        double[] singleHolm = Wilcoxon.holm(
                single.stream().mapToDouble(test -> test.verdict().p()).toArray());
        double[] acrossHolm = Wilcoxon.holm(
                across.stream().mapToDouble(test -> test.verdict().p()).toArray());
        onInstances = IntStream.range(0, single.size())
                .mapToObj(i -> new OnInstance(
                        single.get(i).first(),
                        single.get(i).second(),
                        single.get(i).verdict(),
                        singleHolm[i]))
                .toList();
        overall = IntStream.range(0, across.size())
                .mapToObj(i -> new Overall(
                        across.get(i).first(),
                        across.get(i).second(),
                        across.get(i).instances(),
                        across.get(i).verdict(),
                        acrossHolm[i]))
                .toList();
    }

    /** Tells whether some test is significant, or could have been with samples of this size that do not overlap. */
    boolean canTell(int runs) {
        return runs >= fewestSeeds() || onInstances.stream().anyMatch(test -> test.holm() < LEVEL);
    }

    /** Returns the fewest seeds with which one of so many tests can be significant. */
    int fewestSeeds() {
        int seeds = 1;
        while (Wilcoxon.leastP(seeds) * onInstances.size() >= LEVEL) {
            seeds++;
        }
        return seeds;
    }

    /** Counts the instances on which one line-up is significantly better than another. */
    long wins(String winner, String loser) {
        return onInstances.stream()
                .filter(test -> test.winner().equals(winner))
                .filter(test -> test.first().contender().name().equals(loser)
                        || test.second().contender().name().equals(loser))
                .count();
    }

    private static void compare(Sample first, Sample second, List<OnInstance> tests, List<Double> differences) {
        if (first.results().isEmpty() || second.results().isEmpty()) {
            return;
        }
        double[] ranks = Wilcoxon.ranks(
                Stream.concat(first.results().stream(), second.results().stream())
                        .toList(),
                first.order());
        int split = first.results().size();
        Wilcoxon.Verdict verdict =
                Wilcoxon.rankSum(Arrays.copyOf(ranks, split), Arrays.copyOfRange(ranks, split, ranks.length));
        tests.add(new OnInstance(first, second, verdict, 1));
        if (!first.leavesRunsOut() && !second.leavesRunsOut()) {
            // Rounded, so that the last bits of a mean neither break a tie nor hide a zero.
            differences.add(Math.rint((first.mean() - second.mean()) * 1e6) / 1e6);
        } else {
            // A mean that leaves runs out says little, so the instance counts in full against whoever left out more.
            differences.add(DECISIVE * Integer.signum(Sample.BEST_FIRST.compare(first, second)));
        }
    }
}
