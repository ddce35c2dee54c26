package org.pbls.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The tables that compare line-ups. */
final class TestSheets {
    private TestSheets() {}

    static Sheet onInstances(Comparisons comparisons) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Comparisons.OnInstance test : comparisons.onInstances) {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(test.first().subject().name()),
                    Cell.of(test.first().contender().name()),
                    Cell.of(test.second().contender().name()),
                    Cell.of(test.verdict().effect(), 2)));
            cells.addAll(probabilities(test));
            cells.add(Cell.of(test.winner()));
            rows.add(cells);
        }
        return new Sheet(
                "tests",
                3,
                "Tests on each instance",
                "Two-sided Wilcoxon rank-sum (Mann-Whitney) tests: runs of different line-ups are independent, even with the same"
                        + " seed, so they are not paired. Incomplete runs rank after complete ones, and failed runs last. p is from the"
                        + " permutation distribution of the mid-ranks, so ties are allowed for; it is exact up to 200 runs a side. Holm's"
                        + " correction is over this whole table, at a level of 0.05. The effect size is Vargha and Delaney's A: the"
                        + " chance that a run of the first line-up beats one of the second, where 0.5 is no effect.",
                List.of("Instance", "First", "Second", "A", "p", "p (Holm)", "Significantly better"),
                rows);
    }

    static Sheet overall(Comparisons comparisons) {
        List<List<Cell>> rows = comparisons.overall.stream()
                .map(test -> List.of(
                        Cell.of(test.first()),
                        Cell.of(test.second()),
                        Cell.of((double) comparisons.wins(test.first(), test.second()), 0),
                        Cell.of((double) comparisons.wins(test.second(), test.first()), 0),
                        Cell.of(test.instances(), 0),
                        Cell.of(test.verdict().effect(), 2),
                        Cell.probability(test.verdict().p()),
                        Cell.probability(test.holm()).strongIf(test.holm() < Comparisons.LEVEL)))
                .toList();
        return new Sheet(
                "overall",
                2,
                "Tests across instances",
                "Wins and losses are the first line-up's significant results on single instances. p is from a two-sided Wilcoxon"
                        + " signed-rank test, as the means are paired by instance. An instance with failed or incomplete runs counts as"
                        + " the largest difference, against the line-up that has more. The test drops equal means, and needs six others to reach 0.05. The effect size r is the rank-biserial"
                        + " correlation: 1 if the first line-up has the lower mean everywhere, and -1 if the second has.",
                List.of("First", "Second", "Wins", "Losses", "Instances", "r", "p", "p (Holm)"),
                rows);
    }

    static Sheet ranks(Samples samples) {
        List<String> names = samples.names();
        List<List<Cell>> rows = new ArrayList<>();
        double[] sums = new double[names.size()];
        for (List<Sample> row : samples.rows()) {
            if (names.size() > 1
                    && row.stream().noneMatch(sample -> sample.results().isEmpty())) {
                double[] ranks = Wilcoxon.ranks(row, Sample.BEST_FIRST);
                Arrays.setAll(sums, i -> sums[i] + ranks[i]);
                rows.add(rankRow(row.get(0).subject().name(), ranks, 1, false));
            }
        }
        if (!rows.isEmpty()) {
            int count = rows.size();
            rows.add(rankRow(
                    "Mean rank", Arrays.stream(sums).map(sum -> sum / count).toArray(), 2, true));
        }
        return new Sheet(
                "ranks",
                1,
                "Ranks across instances",
                "1 is best, and ties share their ranks. Line-ups are ordered by their share of failed runs, then by the mean of"
                        + " what they leave unplaced, then by their mean penalty.",
                Stream.concat(Stream.of("Instance"), names.stream()).toList(),
                rows);
    }

    static List<Cell> probabilities(Comparisons.OnInstance test) {
        return List.of(
                Cell.probability(test.verdict().p()),
                Cell.probability(test.holm()).strongIf(test.holm() < Comparisons.LEVEL));
    }

    private static List<Cell> rankRow(String label, double[] ranks, int decimals, boolean strong) {
        return Stream.concat(Stream.of(Cell.of(label)), Arrays.stream(ranks).mapToObj(rank -> Cell.of(rank, decimals)))
                .map(cell -> cell.strongIf(strong))
                .toList();
    }
}
