package org.pbls.reports;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * How likely a sum of ranks is to lie at least as far from its mean as the one that was seen, if chance alone picks the
 * ranks. Ranks are doubled throughout, which makes mid-ranks whole.
 */
final class RankSums {
    /** For the product of two samples' sizes. Counting then takes up to 8e8 additions and 64 MB. */
    private static final long MOST_PAIRS = 200 * 200;

    /** Counting takes a third of its cube in additions. */
    private static final int MOST_SIGNS = 1_000;

    /** Beyond those limits chance is sampled, since with many ties no size makes the normal curve safe. */
    private static final int DRAWS = 100_000;

    private RankSums() {}

    /** For the sum of the first {@code size} ranks, where any choice of so many is as likely. */
    static double ofSample(int[] ranks, int size) {
        long mean = size * (ranks.length + 1L);
        long distance = Math.abs(Arrays.stream(ranks, 0, size).asLongStream().sum() - mean);
        // The other sample's sum is as far from its own mean, and the smaller is less work.
        int fewer = Math.min(size, ranks.length - size);
        return (long) size * (ranks.length - size) <= MOST_PAIRS
                ? countSamples(Arrays.stream(ranks).sorted().toArray(), fewer, distance)
                : drawSamples(ranks.clone(), fewer, distance);
    }

    /** For a sum of some of the ranks, where each is as likely to be in it as not. */
    static double ofSigns(int[] ranks, long sum) {
        long mean = ranks.length * (ranks.length + 1L) / 2;
        long distance = Math.abs(sum - mean);
        return ranks.length <= MOST_SIGNS
                ? countSigns(Arrays.stream(ranks).sorted().toArray(), mean, distance)
                : drawSigns(ranks, mean, distance);
    }

    private static double countSamples(int[] ascending, int size, long distance) {
        int others = ascending.length - size;
        int[] below = new int[ascending.length + 1];
        for (int i = 0; i < ascending.length; i++) {
            below[i + 1] = below[i] + ascending[i];
        }
        // ways[k][s]: the choices of k of the ranks so far whose sum is s more than that of the k lowest.
        double[][] ways = new double[size + 1][];
        Arrays.setAll(ways, k -> new double[below[others + k] - below[others] - below[k] + 1]);
        ways[0][0] = 1;
        for (int i = 0; i < ascending.length; i++) {
            // A choice that has passed over more than the other sample holds can no longer be completed.
            for (int k = Math.min(size, i + 1); k >= Math.max(1, i + 1 - others); k--) {
                double[] from = ways[k - 1];
                double[] to = ways[k];
                int shift = ascending[i] - ascending[k - 1];
                int highest = below[i] - below[i - k + 1] - below[k - 1];
                for (int s = 0; s <= highest; s++) {
                    to[s + shift] += from[s];
                }
            }
        }
        return tails(ways[size], size * (ascending.length + 1L) - below[size], distance);
    }

    private static double countSigns(int[] ascending, long mean, long distance) {
        // No count passes 2 to the power of MOST_SIGNS, which a double holds.
        double[] ways = new double[(int) (2 * mean + 1)];
        ways[0] = 1;
        int highest = 0;
        for (int rank : ascending) {
            for (int s = highest; s >= 0; s--) {
                ways[s + rank] += ways[s];
            }
            highest += rank;
        }
        return tails(ways, mean, distance);
    }

    private static double tails(double[] ways, long mean, long distance) {
        double far = 0;
        double all = 0;
        for (int s = 0; s < ways.length; s++) {
            far += Math.abs(s - mean) >= distance ? ways[s] : 0;
            all += ways[s];
        }
        return far / all;
    }

    private static double drawSamples(int[] ranks, int size, long distance) {
        SplittableRandom random = new SplittableRandom(1);
        int far = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            long sum = 0;
            for (int i = 0; i < size; i++) {
                int picked = random.nextInt(i, ranks.length);
                int rank = ranks[picked];
                ranks[picked] = ranks[i];
                ranks[i] = rank;
                sum += rank;
            }
            far += Math.abs(sum - size * (ranks.length + 1L)) >= distance ? 1 : 0;
        }
        return shareOfDraws(far);
    }

    private static double drawSigns(int[] ranks, long mean, long distance) {
        SplittableRandom random = new SplittableRandom(1);
        int far = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            long sum = 0;
            for (int rank : ranks) {
                sum += (long) rank * (random.nextInt() & 1);
            }
            far += Math.abs(sum - mean) >= distance ? 1 : 0;
        }
        return shareOfDraws(far);
    }

    /** What was seen counts as a draw, which keeps the test within its level. */
    private static double shareOfDraws(int far) {
        return (far + 1.0) / (DRAWS + 1);
    }
}
